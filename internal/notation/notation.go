// Package notation reads notation files, and writes names, numbers and formulas as such a file says.
package notation

import (
	"embed"
	"io/fs"
	"slices"
	"strings"
	"sync"

	"pivotlab/internal/simplex"
)

// A Notation is one textbook's way of writing the method. The zero value is the default one.
type Notation struct{ style *Style }

//go:embed builtin
var builtInFiles embed.FS

// A builtInFile is read only when it is needed, since most runs need just the first.
type builtInFile struct {
	name  string
	style func() *Style
}

var builtIn = sync.OnceValue(func() []builtInFile {
	paths, _ := fs.Glob(builtInFiles, "builtin/*.notation") // the pattern is well formed
	files := make([]builtInFile, len(paths))
	for k, path := range paths {
		_, files[k].name, _ = strings.Cut(strings.TrimSuffix(path, ".notation"), "-") // after its number
		files[k].style = sync.OnceValue(func() *Style {
			text, _ := builtInFiles.ReadFile(path)
			n, err := Parse(path, string(text))
			if err != nil {
				panic(err) // the tests read every built-in file
			}
			return n.style
		})
	}
	return files
})

// All returns the built-in notations, the default first.
func All() []Notation {
	all := []Notation{{}}
	for _, file := range builtIn()[1:] {
		all = append(all, Notation{file.style()})
	}
	return all
}

// BuiltInNames returns the names of [All], without reading their files.
func BuiltInNames() []string {
	var names []string
	for _, file := range builtIn() {
		names = append(names, file.name)
	}
	return names
}

// IsBuiltIn reports whether the notation's name alone is enough to find it.
func (n Notation) IsBuiltIn() bool { return n.style == nil || slices.Contains(All(), n) }

// Style returns what the notation fixes. Treat it as read-only.
func (n Notation) Style() *Style {
	if n.style == nil {
		return builtIn()[0].style()
	}
	return n.style
}

// String returns the notation's name in flags and files.
func (n Notation) String() string { return n.Style().Name }

// Summary describes the notation in a few words.
func (n Notation) Summary() string { return n.Style().Summary }

// Start returns the start that the notation's textbook uses.
func (n Notation) Start() simplex.Start { return n.Style().Start }
