package examples

type entry struct{ name, teaches string }

var catalog = []struct {
	name    string
	entries []entry
}{
	{"First steps", []entry{
		{"first-pivots", "Who enters, who leaves, and the rewrite"},
		{"first-tableau", "Two pivots, small enough to redo as a tableau"},
		{"chemicals", "From vertex to vertex round a polygon"},
		{"furniture", "Three products, and one not worth making"},
		{"canonical", "Equations that bring their own basis"},
	}},
	{"How a walk ends", []entry{
		{"many-optima", "A zero in the last row, and a second optimum"},
		{"trucks-cars", "A whole edge is optimal"},
		{"unbounded", "A variable that no row limits"},
		{"free-unbounded", "A free variable, two equations and a ray"},
		{"infeasible", "x0 cannot reach 0, and that is a proof"},
	}},
	{"Finding a start", []entry{
		{"dorian", "A minimisation whose origin is not feasible"},
		{"auxiliary", "Phase 1 with x0, then phase 2"},
		{"two-phase", "One row needs an artificial variable"},
		{"mixed-rows", "An equation, a lower limit and an upper limit"},
		{"crude-oil", "Large numbers, and the case for big M"},
		{"diet", "Everyday data, long fractions, many optima"},
	}},
	{"Degeneracy and speed", []entry{
		{"degenerate", "A tie, then a pivot that goes nowhere"},
		{"cycling", "Six pivots return to the start; Bland's rule escapes"},
		{"klee-minty", "A rule visits every vertex of a cube"},
	}},
	{"Bases and matrices", []entry{
		{"to-a-vertex", "A feasible point slides to a vertex that is no worse"},
		{"reconstruction", "A dictionary rebuilt from its basis"},
		{"revised", "Multipliers and eta matrices"},
		{"just-enough", "Round-off makes a feasible problem look infeasible"},
	}},
	{"Duality", []entry{
		{"upper-bounds", "Multiples of the rows bound the objective"},
		{"general-dual", "Every kind of row, for writing down a dual"},
		{"dual-unbounded", "An unbounded dual means an infeasible primal"},
		{"both-infeasible", "Neither the problem nor its dual is feasible"},
	}},
	{"Networks", []entry{
		{"shortest-path", "A flow that comes out whole by itself"},
		{"transportation", "Balanced supply makes one equation redundant"},
		{"assignment", "Three people, three jobs, and no halves"},
		{"max-flow", "The dual values mark a minimum cut"},
	}},
	{"Whole numbers", []entry{
		{"knapsack", "Take it or leave it, and three ways to close a node"},
		{"far-from-rounded", "The rounded optimum is far from the best whole point"},
		{"two-cuts", "Two of Gomory's cuts reach a whole corner"},
	}},
	{"Not linear at first sight", []entry{
		{"min-max", "The worse of two outcomes, made as good as can be"},
		{"min-min", "One linear program for each piece"},
		{"fit-l1", "Least total error shrugs off an outlier"},
		{"fit-linf", "Least worst error is dragged by an outlier"},
		{"portfolio", "Risk as mean absolute deviation"},
		{"control", "Steering to a target on the least fuel"},
		{"filter", "A low-pass filter with the least ripple"},
		{"ratio", "A ratio made linear by homogenising"},
	}},
}
