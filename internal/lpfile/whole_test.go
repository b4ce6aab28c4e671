package lpfile_test

import (
	"strings"
	"testing"

	"pivotlab/internal/fixtures"
	"pivotlab/internal/integer"
)

func TestEveryReaderKeepsTheMarksForWholeNumbers(t *testing.T) {
	const (
		textbook = "max x1 + x2 + x3\nx1 + x2 + x3 <= 4\n"
		cplex    = "Maximize\n obj: x1 + x2 + x3\nSubject To\n c: x1 + x2 + x3 <= 4\n"
		lpSolve  = "max: x1 + x2 + x3;\nc: x1 + x2 + x3 <= 4;\n"
		lindo    = "MAX X1 + X2 + X3\nST\nX1 + X2 + X3 < 4\nEND\n"
		mpsRows  = "NAME\nROWS\n N z\n L c\nCOLUMNS\n"
		mps      = mpsRows + " x1 z 1 c 1\n x2 z 1 c 1\n x3 z 1 c 1\nRHS\n R c 4\nBOUNDS\n"
		marked   = mpsRows + " x1 z 1 c 1\n M 'MARKER' 'INTORG'\n x2 z 1 c 1\n M 'MARKER' 'INTEND'\n x3 z 1 c 1\nRHS\n R c 4\nENDATA"
		scipy    = "linprog([1, 1, 1], A_ub=[[1, 1, 1]], b_ub=[4], "
	)
	for _, c := range []struct{ text, want string }{
		{textbook, ""},
		{textbook + "x2 int", "x2"},
		{textbook + "int x2", "x2"},
		{textbook + "x3 bin", "x3"},
		{textbook + "x3 = 0 or 1", "x3"},
		{textbook + "x1, x2 integer", "x1 x2"},
		{textbook + "x1, x3 >= 0 and integer", "x1 x3"},
		{textbook + "x2 <= 3 and integer", "x2"},
		{textbook + "x2 integer\nx2 free", "x2"},
		{textbook + "x1 ∈ ℤ, x3 ∈ {0, 1, 2}", "x1 x3"},
		{textbook + "All variables are integers.", "x1 x2 x3"},
		{"max x3 + x1 + x2\nx1 + x2 + x3 <= 4\nx3 int", "x3"},
		{cplex + "General\n x1\nBinary\n x3\nEnd", "x1 x3"},
		{lpSolve + "int x1;\nbin x3;", "x1 x3"},
		{lindo + "GIN X1\nINT X3", "X1 X3"},
		{lindo + "GIN 2", "X1 X2"},
		{lindo + "INT 1", "X1"},
		{marked, "x2"},
		{mps + " BV B x2\nENDATA", "x2"},
		{mps + " LI B x1 1\n UI B x3 3\n UP B x1 2\nENDATA", "x1 x3"},
		{"max 1 1 1\n1 1 1 <= 4\nint >=0 bin", "x1 x3"},
		{",a,b,,\nmax,3,5,,\nwood,1,2,<=,14\n,>=0,integer", "b"},
		{scipy + "integrality=[0, 1, 0])", "x2"},
		{scipy + "integrality=1)", "x1 x2 x3"},
		{"x = intlinprog([1 1 1], [1 3], [1 1 1], 4)", "x1 x3"},
		{"min |x1 - 1/2| + |x2|\nx1 + x2 >= 1\nx2 int", "x2"},
		{"min max(x2, x1)\nx1 + x2 >= 1\nx1 int", "x1"},
	} {
		p := fixtures.Problem(t, c.text)
		if got := strings.Join(p.Whole, " "); got != c.want {
			t.Errorf("%q marks %q, want %q", c.text, got, c.want)
		}
		var searched []string
		for _, v := range integer.WholeVariables(p) {
			searched = append(searched, p.Variables[v].Name)
		}
		if got := strings.Join(searched, " "); c.want != "" && got != c.want {
			t.Errorf("%q has %q kept whole by a search, want %q", c.text, got, c.want)
		}
	}
}
