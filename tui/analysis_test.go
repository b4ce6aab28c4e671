package tui

import (
	"testing"

	"pivotlab/internal/walk"
)

func TestThePictureFollowsTheChoice(t *testing.T) {
	s := stepping(t, "chemicals").press("n right g").shows("x₃=0", "x₄=0", "x₅=0", "(0, 0)", "x₁ grows", "a row stops it")
	s.press("down").shows("x₂ grows").press("n").shows("(0, 6)", "z = 6").press("esc").shows("Primal")
	stepping(t, "unbounded").press("end g").shows("the ray")
	stepping(t, "general-dual").press("g").shows("no point is")
	stepping(t, "revised").press("end g").shows("pivot", "●")
	start(t, prepared(t, "dorian", walk.Setup{}), 140, 40).press("n").shows("Primal", "Dual", "Picture", "not feasible")
}

func TestArrowsTurnThePolytope(t *testing.T) {
	s := stepping(t, "klee-minty").press("end g")
	if before := s.screen(); s.press("left").screen() == before || s.press("right").screen() != before {
		t.Errorf("turning there and back gave\n%s", s.screen())
	}
}

func TestChoosingABasisGoesThere(t *testing.T) {
	s := stepping(t, "chemicals").press("b").shows("5 feasible", "singular").press("down down enter").shows("z = 8", "optimal")
	s.press("esc").clickOn("x₂, x₃, x₄").shows("This choice is singular")
	stepping(t, "klee-minty-20").press("b").shows("no more than 100,000")
}

func TestOneKeyPivotsToAnotherOptimum(t *testing.T) {
	stepping(t, "diet").press("end o end").shows("At x₁ = 0, x₂ = 165/8, x₃ = 25/16").press("o end").shows("At x₁ = 0, x₂ = 50/73")
	stepping(t, "dorian").press("end o").shows("No other point is optimal")
}

func TestWhatIfGoesOnFromTheOptimalBasis(t *testing.T) {
	s := stepping(t, "chemicals").press("end i enter").shows("sulphate 11 2/5 11 6 38/3")
	s.press("esc i down down enter enter").typeIn("14").press("enter enter").shows("not feasible").press("end").shows("z = 26/3", "after 1 pivot")
	s.press("esc i down down down enter enter").typeIn("3").press("enter enter end").shows("z = 15", "after 1 pivot")
	s.press("esc i end up enter").typeIn("x3 <= 1").press("enter").shows("not a variable")
	s.press("ctrl+u").typeIn("x2 <= 4").press("enter enter end").shows("z = 15/2")
	stepping(t, "unbounded").press("i enter").shows("no optimum")
}

func TestTheDualProblemCanBeSteppedThrough(t *testing.T) {
	stepping(t, "dorian").press("D s").shows("standard form").press("enter end").shows("d = 320", "y₁ = 5, y₂ = 15/2")
}
