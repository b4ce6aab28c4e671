package schema

import (
	"bufio"
	"bytes"
	"context"
	"fmt"
	"io"
	"iter"

	"pivotlab/internal/analysis"
	"pivotlab/internal/simplex"
	"pivotlab/rational"
)

// basesDocument is what bases prints. Its list comes last, so that it can be written piece by piece.
type basesDocument struct {
	Version int      `json:"version"`
	Notes   []string `json:"notes"`
	Bases   []basis  `json:"bases"`
}

type basis struct {
	Basic      []string                 `json:"basic"`
	State      string                   `json:"state"`
	Values     *Object[rational.Number] `json:"values,omitempty"`
	Objective  *rational.Number         `json:"objective,omitempty"`
	Degenerate bool                     `json:"degenerate"`
	Optimal    bool                     `json:"optimal"`
}

// WriteBases describes each basis as it comes. If the context ends, the document
// is left open, so that no script takes a part of the list for the whole.
func WriteBases(ctx context.Context, w io.Writer, form *simplex.Form, bases iter.Seq[analysis.Basis], notes []string) error {
	empty, err := MarshalIndent(basesDocument{Version, list(notes), []basis{}}, "  ")
	if err != nil {
		return err
	}
	const closing, newLine = "]\n}", "\n    "
	out, names := bufio.NewWriter(w), form.Original.VariableNames()
	_, _ = out.Write(bytes.TrimSuffix(empty, []byte(closing))) // a bufio.Writer keeps its first error for later calls
	comma, lastIndent := "", ""
	for b := range bases {
		item := basis{form.Names(b.Basic), b.State.String(), Named(names, b.Point), &b.Objective, b.Degenerate, b.Optimal}
		if b.State == analysis.Singular {
			item.Objective = nil
		}
		text, err := MarshalIndent(item, "  ")
		if err == nil {
			_, err = fmt.Fprintf(out, "%s%s%s", comma, newLine, bytes.ReplaceAll(text, []byte("\n"), []byte(newLine)))
		}
		if err != nil {
			return err
		}
		comma, lastIndent = ",", "\n  "
	}
	if ctx.Err() == nil {
		_, _ = out.WriteString(lastIndent + closing + "\n")
	}
	return out.Flush()
}
