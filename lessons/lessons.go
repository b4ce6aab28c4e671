// Package lessons holds the built-in course, as the text of lesson files.
package lessons

import (
	"embed"
	"slices"
	"strings"
)

// The files are named "04-pivoting.lesson": the lesson's place in the course, then its name.
//
//go:embed *.lesson
var files embed.FS

//go:embed glossary.txt
var glossary string

// Glossary returns the text of the glossary, whose first lines tell its format.
func Glossary() string { return glossary }

func fileNames() []string {
	entries, _ := files.ReadDir(".") // reading an embedded folder cannot fail
	names := make([]string, len(entries))
	for k, entry := range entries {
		names[k] = entry.Name()
	}
	return names
}

// Names returns the names of the lessons, in the order of the course.
func Names() []string {
	names := fileNames()
	for k, file := range names {
		_, names[k], _ = strings.Cut(strings.TrimSuffix(file, ".lesson"), "-")
	}
	return names
}

// Text returns a lesson's file.
func Text(name string) (text string, found bool) {
	k := slices.Index(Names(), name)
	if k < 0 {
		return "", false
	}
	data, err := files.ReadFile(fileNames()[k])
	return string(data), err == nil
}
