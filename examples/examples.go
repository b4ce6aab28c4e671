// Package examples holds the built-in problems, as the text of problem files.
package examples

import (
	"embed"
	"slices"
)

//go:embed problems/*.lp
var problems embed.FS

// An Example is an entry in the list of built-in problems.
type Example struct {
	Name    string
	Topic   string
	Teaches string // in one line
}

// All returns the examples in teaching order, those of one topic together.
func All() []Example {
	var all []Example
	for _, topic := range catalog {
		for _, e := range topic.entries {
			all = append(all, Example{e.name, topic.name, e.teaches})
		}
	}
	return all
}

// Text returns an example's problem file. Besides the names in [All], it knows
// klee-minty-N for N from 2 to 30.
func Text(name string) (text string, found bool) {
	if n, isCube := kleeMintySize(name); isCube {
		return kleeMinty(n), true
	}
	if !slices.ContainsFunc(All(), func(e Example) bool { return e.Name == name }) {
		return "", false
	}
	data, err := problems.ReadFile("problems/" + name + ".lp")
	return string(data), err == nil
}
