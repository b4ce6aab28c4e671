package glossary

import (
	"strings"
	"testing"
)

func TestEveryFormFindsItsOwnEntry(t *testing.T) {
	for _, e := range All() {
		if !strings.HasSuffix(e.Meaning, ".") {
			t.Errorf("%s has no meaning", e.Term)
		}
		for _, form := range e.Forms {
			if uses := Uses("A " + form.Text + "."); len(uses) != 1 || uses[0].Entry != e {
				t.Errorf("%q is not found as %s", form.Text, e.Term)
			}
		}
	}
}

func TestSearchPutsTheTermItselfFirst(t *testing.T) {
	for query, want := range map[string]string{"Slacks": "slack", "vertices": "vertex", "shadow p": "shadow price", "round off": "round-off", "dual": "dual"} {
		if found := Search(query); len(found) == 0 || found[0].Term != want {
			t.Errorf("%q does not find %s first", query, want)
		}
	}
}
