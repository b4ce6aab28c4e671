package markup

import (
	"cmp"
	"strings"
	"testing"
)

func TestOnlyLaTeXHasPages(t *testing.T) {
	var text, markdown, latex strings.Builder
	for _, doc := range []*Writer{NewTextWriter(&text, Plain), NewMarkdownWriter(&markdown, Plain), NewLaTeXWriter(&latex, true)} {
		if err := cmp.Or(doc.Write(Paragraph(Words("a")), PageBreak{}, Paragraph(Words("b"))), doc.Close()); err != nil {
			t.Fatal(err)
		}
	}
	if want := "a\n\nb\n"; text.String() != want || markdown.String() != want {
		t.Errorf("got %q and %q, want %q", &text, &markdown, want)
	}
	if !strings.HasSuffix(latex.String(), "a\n\n\\clearpage\n\nb\n") {
		t.Errorf("got %q", &latex)
	}
}
