// Bench times whole runs of pivotlab beside glpsol --exact and esolver.
//
//	go run ./tools/bench [-runs N] [NETLIB-FOLDER]
//	go run ./tools/bench [-runs N] -lean
//	go run ./tools/bench [-runs N] -keys
//
// The folder holds Netlib problems as NAME.mps; without it they are left out.
// With -lean it measures the CPU time and peak memory of large jobs instead, and
// with -keys the time from a key to the output in a terminal.
package main

import (
	"cmp"
	"context"
	"embed"
	"errors"
	"flag"
	"fmt"
	"log"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"time"
)

var netlib = []string{
	"afiro", "sc50a", "kb2", "adlittle", "blend", "sc105", "stocfor1", "recipe", "boeing2", "israel", "share1b", "vtpbase", "bore3d",
}

//go:embed knapsack-*.lp
var knapsacks embed.FS

type bench struct {
	folder, program string
	runs            int
}

func main() {
	log.SetFlags(0)
	runs := flag.Int("runs", 7, "how often to run each program; the median counts")
	lean := flag.Bool("lean", false, "measure the CPU time and peak memory of bases, long walks and sensitivity")
	way := flag.String("walk", "", "move through the walk of a problem file, as -lean does: back or open")
	keys := flag.Bool("keys", false, "measure the time from a key to the output, beside a bare Bubble Tea program")
	bare := flag.Bool("bare", false, "be the bare program of -keys")
	flag.Parse()
	var err error
	switch {
	case *way != "":
		err = moveThrough(*way, flag.Arg(0))
	case *bare:
		err = runBare()
	case *lean:
		err = run(*runs, bench.lean)
	case *keys:
		err = run(*runs, bench.keys)
	default:
		err = run(*runs, func(b bench) error { return b.solving(flag.Arg(0)) })
	}
	if err != nil {
		log.Fatal(err)
	}
}

// run builds the program in a temporary folder, and measures it.
func run(runs int, measure func(bench) error) error {
	folder, err := os.MkdirTemp("", "pivotlab-bench")
	if err != nil {
		return err
	}
	defer os.RemoveAll(folder)
	b := bench{folder, filepath.Join(folder, "pivotlab"), max(runs, 1)}
	build := exec.Command("go", "build", "-o", b.program, "pivotlab")
	build.Env = append(os.Environ(), "CGO_ENABLED="+cmp.Or(os.Getenv("CGO_ENABLED"), "0")) // as in a release
	if output, err := build.CombinedOutput(); err != nil {
		return fmt.Errorf("%w\n%s", err, output)
	}
	return measure(b)
}

func (b bench) solving(netlibFolder string) error {
	if _, err := exec.LookPath("glpsol"); err != nil {
		return errors.New("glpsol is missing; on Debian, install glpk-utils, and qsopt-ex for esolver")
	}
	fmt.Printf("%-16s %12s %12s %12s %8s\n", "median, in ms", "pivotlab", "glpsol", "esolver", "ratio")
	for _, name := range []string{"dorian", "klee-minty-16"} {
		if err := b.example(name); err != nil {
			return err
		}
	}
	for _, name := range []string{"knapsack-20", "knapsack-20-hard"} {
		if err := b.knapsack(name); err != nil {
			return err
		}
	}
	if netlibFolder == "" {
		return nil
	}
	logs := 0.0
	for _, name := range netlib {
		file := filepath.Join(netlibFolder, name+".mps")
		ratio, err := b.compare(name, file, []string{"--mps", file}, []string{file})
		if err != nil {
			return err
		}
		logs += math.Log(ratio)
	}
	fmt.Printf("%-55s %8.2f\n", "Netlib, geometric mean", math.Exp(logs/float64(len(netlib))))
	return nil
}

func (b bench) exampleFile(name string) (string, error) {
	file := filepath.Join(b.folder, name+".lp")
	text, err := exec.Command(b.program, "convert", name, "--to", "cplex").Output()
	if err == nil {
		err = os.WriteFile(file, text, 0o644)
	}
	return file, err
}

func (b bench) example(name string) error {
	file, err := b.exampleFile(name)
	if err == nil {
		_, err = b.compare(name, name, []string{"--lp", file}, []string{"-L", file})
	}
	return err
}

// knapsack times branch and bound. That of glpsol is in floating point, and esolver has none.
func (b bench) knapsack(name string) error {
	text, err := knapsacks.ReadFile(name + ".lp")
	if err != nil {
		return err
	}
	file := filepath.Join(b.folder, name+".lp")
	if err := os.WriteFile(file, text, 0o644); err != nil {
		return err
	}
	_, err = b.timeInTurn(name, [][]string{{b.program, "solve", file, "--integer", "branch"}, {"glpsol", "--lp", file}})
	return err
}

func (b bench) compare(name, problem string, forGLPK, forQSopt []string) (ratio float64, err error) {
	commands := [][]string{{b.program, "solve", problem}, append([]string{"glpsol", "--exact"}, forGLPK...), append([]string{"esolver"}, forQSopt...)}
	return b.timeInTurn(name, commands)
}

// timeInTurn runs the commands in turn, so that a busy moment slows them alike. It returns the first one's time over the second's.
func (b bench) timeInTurn(name string, commands [][]string) (ratio float64, err error) {
	times := make([][]float64, len(commands))
	for range b.runs {
		for k, command := range commands {
			took, err := timed(command)
			if err != nil && command[0] != "esolver" {
				return 0, fmt.Errorf("%v: %w", command, err)
			}
			times[k] = append(times[k], took)
		}
	}
	median := func(k int) float64 {
		if k >= len(times) {
			return math.NaN()
		}
		return slices.Sorted(slices.Values(times[k]))[b.runs/2]
	}
	ratio = median(0) / median(1)
	fmt.Printf("%-16s %12.1f %12.1f %12.1f %8.2f\n", name, median(0), median(1), median(2), ratio)
	return ratio, nil
}

// timed returns a run's milliseconds, or NaN if it fails. glpsol can cycle, hence the limit.
func timed(command []string) (float64, error) {
	ctx, cancel := context.WithTimeout(context.Background(), 2*time.Minute)
	defer cancel()
	start := time.Now()
	if err := exec.CommandContext(ctx, command[0], command[1:]...).Run(); err != nil {
		return math.NaN(), err
	}
	return time.Since(start).Seconds() * 1000, nil
}
