package review

import (
	"slices"

	. "pivotlab/internal/markup"
)

// Summary tells the result in one line.
func (r *Result) Summary() Text {
	slips := r.judge.slipCount()
	switch {
	case slips == 1:
		return F("One slip, in table {}.", Count(r.FirstWrong())).In(Bad)
	case slips > 1:
		return F("{} slips, the first in table {}.", Count(slips), Count(r.FirstWrong())).In(Bad)
	case r.judge.hasGap():
		return Words("No slip was found, but not every table could be judged.")
	case !slices.ContainsFunc(r.Tables, func(t Mark) bool { return t.Judged }):
		return Words("There is no step to judge yet.")
	case r.Finished:
		return Words("The work is right, and finished.").In(Good)
	}
	return Words("The work is right so far.").In(Good)
}

// hasGap reports whether a table that should have been judged was taken as given.
func (j *judge) hasGap() bool {
	return slices.ContainsFunc(j.tables, func(t *table) bool { return t.step == given && (t.number > 1 || j.Problem != nil) })
}

// Blocks returns the report, which begins with the summary. The notes are no part of it.
func (r *Result) Blocks() []Block {
	blocks := Paragraphs(r.Summary())
	var run [][]Text // of right tables, which take a line each
	flush := func() {
		if len(run) > 0 {
			blocks, run = append(blocks, Table{Grid: Listing(nil, run, 1, 2)}), nil
		}
	}
	for k, t := range r.judge.tables {
		w := r.judge.writerFor(t)
		if len(t.findings) == 0 {
			run = append(run, []Text{F("Table {}", Count(t.number)), w.mark(r.FirstWrong()), w.stepName()})
			continue
		}
		flush()
		blocks = append(blocks, Heading(F("Table {}, line {}: {}", Count(t.number), Count(r.Tables[k].Line), w.stepName())))
		if slices.ContainsFunc(t.findings, func(f finding) bool { return len(f.diagnosis.Wrong) > 0 }) {
			blocks = append(blocks, Table{Grid: w.markedTable()})
		}
		for n, f := range t.findings {
			blocks = append(blocks, Paragraph(r.Tables[k].Slips[n].Reason))
			blocks = append(blocks, w.working(f)...)
		}
	}
	flush()
	return append(blocks, Paragraph(r.closing()))
}

func (w writer) mark(firstWrong int) Text {
	switch {
	case w.t.step == given:
		return Words("taken as given").In(Muted)
	case firstWrong > 0 && w.t.number > firstWrong && w.t.step != setUp:
		return F("no new slip after table {}", Count(w.t.from.number)).In(Good)
	}
	return Words("right").In(Good)
}

// stepName tells how the table came about.
func (w writer) stepName() Text {
	t := w.t
	var entering []slot
	for _, x := range t.exchanges {
		entering = append(entering, x.enter)
	}
	var step Text
	switch {
	case t.step == given:
		return nil
	case t.step == setUp:
		return Words("set up from the problem")
	case len(entering) > 1:
		step = F("{} enter", w.names(entering))
	case len(entering) == 1 && t.exchanges[0].leave == noSlot:
		step = F("a row is solved for {}", w.name(entering[0]))
	case len(entering) == 1:
		step = F("{} enters, {} leaves", w.name(entering[0]), w.name(t.exchanges[0].leave))
	case t.halfDone != noSlot:
		step = F("the pivot row for {}", w.name(t.halfDone))
	}
	if now, before := t.goal(), t.from.goal(); now != nil && before != nil && now.purpose != before.purpose {
		step = Join(Words("; "), step, purposeName(now.purpose))
	}
	return Either(step, Words("the same basis"))
}

func purposeName(p purpose) Text {
	switch p {
	case phaseOne:
		return Words("phase 1 begins")
	case standIn:
		return Words("an objective is borrowed")
	case penalised, costly:
		return Words("M is brought in")
	default:
		return Words("the objective is the problem's own")
	}
}
