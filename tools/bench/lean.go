package main

import (
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

// lean measures CPU time and peak memory, which a busy machine disturbs less than it does the clock.
func (b bench) lean() error {
	self, err := os.Executable()
	if err != nil {
		return err
	}
	dense, sparse := filepath.Join(b.folder, "dense.lp"), filepath.Join(b.folder, "sparse.lp")
	if err := os.WriteFile(dense, packing(9, 10, 9), 0o644); err != nil { // 19 choose 9 is 92,378
		return err
	}
	if err := os.WriteFile(sparse, packing(1000, 2000, 2), 0o644); err != nil {
		return err
	}
	long, err := b.exampleFile("klee-minty-16")
	if err != nil {
		return err
	}
	fmt.Printf("%-32s %12s %12s\n", "median, by getrusage", "CPU s", "peak MB")
	for _, work := range []struct {
		name    string
		command []string
	}{
		{"92,378 bases, text", []string{b.program, "bases", dense}},
		{"92,378 bases, json", []string{b.program, "bases", dense, "--format", "json"}},
		{"92,378 bases, markdown", []string{b.program, "bases", dense, "--format", "markdown"}},
		{"92,378 bases, latex", []string{b.program, "bases", dense, "--format", "latex"}},
		{"back through klee-minty-16", []string{self, "-walk", backWalk, long}},
		{"open it at step 30,000", []string{self, "-walk", openWalk, long}},
		{"solve 1000 x 2000", []string{b.program, "solve", sparse}},
		{"sensitivity 1000 x 2000", []string{b.program, "sensitivity", sparse}},
	} {
		if err := b.measure(work.name, work.command); err != nil {
			return err
		}
	}
	return nil
}

func (b bench) measure(name string, command []string) error {
	var seconds, megabytes []float64
	for range b.runs {
		cmd := exec.Command(command[0], command[1:]...)
		cmd.Stderr = os.Stderr
		if err := cmd.Run(); err != nil {
			return fmt.Errorf("%v: %w", command, err)
		}
		seconds = append(seconds, (cmd.ProcessState.UserTime() + cmd.ProcessState.SystemTime()).Seconds())
		megabytes = append(megabytes, peakMegabytes(cmd.ProcessState))
	}
	slices.Sort(seconds)
	slices.Sort(megabytes)
	fmt.Printf("%-32s %12.2f %12.0f\n", name, seconds[b.runs/2], megabytes[b.runs/2])
	return nil
}

// packing writes a seeded maximisation with ≤ rows, in which each variable occurs in perColumn of them.
func packing(rows, variables, perColumn int) []byte {
	random := rand.New(rand.NewPCG(1, 1))
	var objective, names []string
	terms := make([][]string, rows)
	for j := range variables {
		name := fmt.Sprintf("x%d", j+1)
		names = append(names, name)
		objective = append(objective, fmt.Sprint(1+random.IntN(20), " ", name))
		others := slices.DeleteFunc(random.Perm(rows), func(i int) bool { return i == j%rows })
		for _, i := range append(others[:perColumn-1], j%rows) { // so that no row is empty
			terms[i] = append(terms[i], fmt.Sprint(1+random.IntN(9), " ", name))
		}
	}
	text := fmt.Appendf(nil, "max %s\nsubject to\n", strings.Join(objective, " + "))
	for _, row := range terms {
		text = fmt.Appendf(text, "%s <= %d\n", strings.Join(row, " + "), 50+random.IntN(51))
	}
	return fmt.Appendf(text, "%s >= 0\n", strings.Join(names, ", "))
}
