// Release builds an archive of pivotlab for each system, and their checksums.
//
//	go run ./tools/release [-version V] [-out FOLDER]
//
// It runs from the root of the repository.
package main

import (
	"crypto/sha256"
	"errors"
	"flag"
	"fmt"
	"io/fs"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

func main() {
	log.SetFlags(0)
	version := flag.String("version", "", "what --version prints (default: the version in the source)")
	out := flag.String("out", "dist", "the folder for the archives")
	flag.Parse()
	if err := release(*version, *out); err != nil {
		log.Fatal("release: ", err)
	}
}

func release(version, out string) error {
	manual, err := readManual()
	if err != nil {
		return fmt.Errorf("%w; run this from the root of the repository", err)
	}
	if err := os.MkdirAll(out, 0o755); err != nil {
		return err
	}
	var sums strings.Builder
	for _, system := range []string{"linux", "darwin", "windows"} {
		for _, processor := range []string{"amd64", "arm64"} {
			name, archive, err := target{system, processor}.archive(version, manual)
			if err == nil {
				err = os.WriteFile(filepath.Join(out, name), archive, 0o644)
			}
			if err != nil {
				return err
			}
			fmt.Fprintf(&sums, "%x  %s\n", sha256.Sum256(archive), name)
			fmt.Println(filepath.Join(out, name))
		}
	}
	return os.WriteFile(filepath.Join(out, "SHA256SUMS"), []byte(sums.String()), 0o644)
}

func readManual() ([]file, error) {
	pages, err := fs.Glob(os.DirFS("."), "docs/*")
	var manual []file
	for _, name := range append(pages, "README.md") {
		data, failure := os.ReadFile(name)
		manual, err = append(manual, file{name, data, 0o644}), errors.Join(err, failure)
	}
	return manual, err
}

type target struct{ system, processor string }

func (t target) archive(version string, manual []file) (name string, archive []byte, err error) {
	program, err := t.build(version)
	if err != nil {
		return "", nil, err
	}
	notices, err := t.notices()
	if err != nil {
		return "", nil, err
	}
	files := append([]file{program, notices}, manual...)
	folder := strings.Join([]string{"pivotlab", strings.Replace(t.system, "darwin", "macos", 1), t.processor}, "-")
	if t.system == "windows" {
		archive, err = zipped(folder, files)
		return folder + ".zip", archive, err
	}
	archive, err = tarred(folder, files)
	return folder + ".tar.gz", archive, err
}

func (t target) goTool(args ...string) (string, error) {
	cmd := exec.Command("go", args...)
	cmd.Env, cmd.Stderr = append(os.Environ(), "GOOS="+t.system, "GOARCH="+t.processor, "CGO_ENABLED=0"), os.Stderr
	output, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("go %s for %s/%s: %w", args[0], t.system, t.processor, err)
	}
	return string(output), nil
}

func (t target) build(version string) (file, error) {
	folder, err := os.MkdirTemp("", "pivotlab-release")
	if err != nil {
		return file{}, err
	}
	defer os.RemoveAll(folder)
	program, flags := file{name: "pivotlab", mode: 0o755}, "-s -w"
	if t.system == "windows" {
		program.name += ".exe"
	}
	if version != "" {
		flags += " -X pivotlab/internal/cli.version=" + version
	}
	path := filepath.Join(folder, program.name)
	if _, err = t.goTool("build", "-trimpath", "-ldflags", flags, "-o", path, "."); err == nil {
		program.data, err = os.ReadFile(path)
	}
	return program, err
}

// notices gathers the licences of the libraries in the program, which ask to travel with it.
func (t target) notices() (file, error) {
	notices := file{name: "THIRD-PARTY.txt", mode: 0o644}
	list, err := t.goTool("list", "-deps", "-f", "{{with .Module}}{{if not .Main}}{{.Path}} {{.Dir}}{{end}}{{else}}Go {{.Root}}{{end}}", ".")
	if err != nil {
		return notices, err
	}
	for _, line := range slices.Compact(slices.Sorted(strings.Lines(list))) {
		module, folder, _ := strings.Cut(strings.TrimSpace(line), " ")
		entries, _ := os.ReadDir(folder)
		for _, entry := range entries {
			if strings.HasPrefix(strings.ToUpper(entry.Name()), "LICEN") {
				text, err := os.ReadFile(filepath.Join(folder, entry.Name()))
				if err != nil {
					return notices, err
				}
				notices.data = fmt.Appendf(notices.data, "==== %s ====\n\n%s\n", module, text)
			}
		}
	}
	return notices, nil
}
