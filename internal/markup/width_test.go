package markup

import (
	"testing"

	"github.com/charmbracelet/x/ansi"
)

func TestNarrowSymbolsTakeOneColumnEach(t *testing.T) {
	for r := range rune(0x10000) {
		if isNarrowSymbol(r) && ansi.StringWidth(string([]rune{r, r})) != 2 {
			t.Errorf("%q is not one column wide", r)
		}
	}
}

func TestWidthIsThatOfTheSpelling(t *testing.T) {
	for _, g := range []Glyphs{Plain, Typeset, FullSize, ASCII} {
		for _, text := range []Text{
			Name("x12", 1), Name("x1'", 1), Name("x1''", 1), Name("x'''", 1), Name("数量2", 1),
			Number("-7/5"), Number("≈-0.667"), Symbol(" − ≤ "), Words("╭─ ▶ ⣿"), User("▶️ e\u0301\t語"),
		} {
			if got, want := g.Width(text), ansi.StringWidth(g.String(text)); got != want {
				t.Errorf("%q is %d wide, not %d", g.String(text), want, got)
			}
		}
	}
}
