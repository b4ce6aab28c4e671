package rational

// A Matrix is rows of one length, kept by column and without their zeros. Below them stands a unit row for each column.
type Matrix struct {
	rows    []Row
	columns [][]matrixEntry
	longest int // of the entries, in words
}

type matrixEntry struct {
	row  int32
	span span
}

// NewMatrix returns the matrix of some rows, which have so many entries.
func NewMatrix(rows []Row, entries int) *Matrix {
	m := &Matrix{rows: rows, columns: make([][]matrixEntry, entries), longest: 1}
	for i := range rows {
		for k, s := range rows[i].nums {
			if s.size != 0 {
				m.columns[k], m.longest = append(m.columns[k], matrixEntry{int32(i), s}), max(m.longest, s.length())
			}
		}
	}
	return m
}

// A Product is a matrix times a column.
type Product struct {
	matrix *Matrix
	scaled Row // each entry lacks its own row's denominator
}

// Times multiplies by column j of a stack, which has a row for each column of the matrix.
// Unless one is negative, it is an empty row of the stack that counts as having 1 in that column.
func (m *Matrix) Times(s *Stack, j, one int) Product {
	column := s.column(j, one)
	total := newSums(len(m.rows)+len(m.columns), m.longest+column.longest())
	for k, weight := range column.nums {
		if weight.size == 0 {
			continue
		}
		x := column.magnitude(weight)
		total.addProduct(len(m.rows)+k, limbs{1}, x, weight.size < 0)
		for _, e := range m.columns[k] {
			total.addProduct(int(e.row), m.rows[e.row].magnitude(e.span), x, e.span.size < 0 != (weight.size < 0))
		}
	}
	return Product{m, total.over(s.den)}
}

// Sign returns the sign of entry i.
func (p Product) Sign(i int) int { return p.scaled.Sign(i) }

// At returns entry i.
func (p Product) At(i int) Number {
	if i >= len(p.matrix.rows) {
		return p.scaled.At(i)
	}
	r := &p.matrix.rows[i]
	return p.scaled.At(i).Div(Number{num: r.integer(r.den)})
}

// CmpRatio compares p[i]/q[i] with p[k]/q[k], for products of one matrix. The two divisors must be nonzero and of one sign.
func (p Product) CmpRatio(q Product, i, k int) int { return p.scaled.CmpRatio(q.scaled, i, k) }
