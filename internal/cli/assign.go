package cli

import (
	"errors"
	"fmt"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"pivotlab/internal/class"
	"pivotlab/internal/exercise"
	"pivotlab/internal/lpfile"
	"pivotlab/internal/lpfile/source"
	"pivotlab/internal/markup"
	"pivotlab/internal/schema"
	"pivotlab/internal/store"
	"pivotlab/internal/view"
	"pivotlab/internal/walk"
)

func (p *program) assignCommand() *cobra.Command {
	var request exerciseFlags
	var dir string
	cmd := &cobra.Command{
		Use:   "assign ROSTER --seed N --out DIR",
		Short: "Set an exercise for each student of a class",
		Long: `Set an exercise for each student of a class, with a sheet to print and a key.
ROSTER is a text or CSV file. The first field of each line is a student's ID.`,
		Example: `  pivotlab assign roster.csv --seed 7 --out week3 --format latex`,
		Args:    wantArguments(1, 1, "one roster"),
	}
	cmd.RunE = func(_ *cobra.Command, args []string) error {
		if dir == "" {
			return errors.New("assign needs a folder to write to; give one with --out")
		}
		if request.Count != 1 {
			return errors.New("each student gets one exercise; for more, run assign again with another --seed and --out")
		}
		request.complete(cmd)
		p.shortenKey(cmd)
		return p.assign(args[0], dir, request.Request)
	}
	request.add(cmd)
	cmd.Flags().StringVar(&dir, "out", "", "the `folder` to write to")
	// A script may give assign the flags that it gives generate.
	cmd.Flags().IntVar(&request.Count, "count", 1, "")
	cmd.Flags().Bool("key", true, "")
	cmd.Flags().Lookup("count").Hidden, cmd.Flags().Lookup("key").Hidden = true, true
	p.addLookFlags(cmd)
	p.addMethodFlags(cmd)
	p.addBriefKeyFlag(cmd)
	p.addFormatFlags(cmd, "the format of the sheet and the key")
	return cmd
}

func (p *program) assign(rosterName, dir string, request exercise.Request) error {
	roster, err := p.readRoster(rosterName)
	if err != nil {
		return err
	}
	a, err := class.Set(dir, request, roster)
	if err != nil {
		return err
	}
	if others := len(a.Students) - len(roster); others > 0 {
		p.tell(fmt.Sprintf("note: The assignment keeps %s whom this roster does not list.", source.Counted(others, "student")))
	}
	files, walks, err := p.exercises(a, request)
	if err != nil {
		return err
	}
	sheet, err := p.inFile(filepath.Join(dir, class.SheetStem), func(q *program) error { return q.classSheet(a, walks) })
	if err != nil {
		return err
	}
	key, err := p.inFile(filepath.Join(dir, class.KeyStem), func(q *program) error { return q.solve(true, walks...) })
	if err != nil {
		return err
	}
	record, err := a.Record()
	if err != nil {
		return err
	}
	if err := p.save(append(files, sheet, key, record)...); err != nil {
		return err
	}
	for _, extension := range extensions {
		if other := filepath.Join(dir, class.SheetStem+extension); other != sheet.Path && store.Exists(other) {
			p.tell(fmt.Sprintf("note: %s is from an earlier run, and may lack students; give its --format to renew it.", other))
		}
	}
	if p.wantsJSON() {
		return printJSON(p.stdout, a)
	}
	summary := fmt.Sprintf("Set %s with seed %d.\nSheet: %s\nKey:   %s", source.Counted(len(walks), "exercise"), a.Seed, sheet.Path, key.Path)
	for line := range strings.SplitSeq(summary, "\n") {
		if _, err := fmt.Fprintln(p.stdout, p.glyphs().String(markup.Safe(line))); err != nil {
			return err
		}
	}
	return nil
}

func (p *program) readRoster(name string) ([]class.ID, error) {
	if name != "-" && !store.Exists(name) {
		return nil, fmt.Errorf("there is no roster named %q; check the path", name)
	}
	name, data, err := p.fetch(name)
	if err != nil {
		return nil, err
	}
	roster, notes, err := class.ReadRoster(name, data)
	p.tellNotes(notes)
	return roster, err
}

// exercises returns each student's file and its walk. It will not change an exercise that may have been handed out.
func (p *program) exercises(a *class.Assignment, request exercise.Request) (files []class.File, walks []*walk.Walk, err error) {
	owners := map[string]class.ID{}
	for _, id := range a.Students {
		problem, err := class.Exercise(request, id)
		if err != nil {
			return nil, nil, err
		}
		w, err := p.prepare(walk.Setup{File: lpfile.FileOf(problem)})
		if err != nil {
			return nil, nil, err
		}
		file := class.File{Path: a.ExercisePath(id), Text: w.File.Text}
		if file.Clashes() {
			return nil, nil, fmt.Errorf("%s is already there, and is not this exercise; move it away, or give another folder", file.Path)
		}
		if id.Stem() != string(id) {
			p.tell(fmt.Sprintf("note: The ID %q cannot name a file, so its files are named %s.", id, id.Stem()))
		}
		numbers := fmt.Sprint(problem.Objective, problem.Rows)
		if other, taken := owners[numbers]; taken {
			p.tell(fmt.Sprintf("note: %q and %q have the same exercise; a larger size makes that rarer.", other, id))
		}
		owners[numbers] = id
		files, walks = append(files, file), append(walks, w)
	}
	return files, walks, nil
}

func (p *program) classSheet(a *class.Assignment, walks []*walk.Walk) error {
	var blocks []markup.Block
	var texts []string
	for k, w := range walks {
		stem := a.Students[k].Stem()
		blocks = append(blocks, markup.PageBreak{}, markup.Heading(markup.Safe(w.Problem().Title)), markup.Paragraph(markup.F(
			"Solve this problem by the simplex method. Show every pivot, and state the verdict. Hand in a saved walk as {}, or typed work as {}.",
			markup.Safe(stem+".walk"), markup.Safe(stem+".txt"))))
		blocks = append(blocks, view.Overview(w.Display.Numbers, w.Problem()).Blocks()...)
		texts = append(texts, w.File.Text)
	}
	return respond(p, exercisesJSON{schema.Version, a.Seed, a.Kind, texts}, func() []markup.Block { return blocks })
}

var extensions = [...]string{textFormat: ".txt", jsonFormat: ".json", markdownFormat: ".md", latexFormat: ".tex"}

// inFile returns what write prints, as a file with the extension of the chosen format.
func (p *program) inFile(stem string, write func(*program) error) (class.File, error) {
	var text strings.Builder
	redirected := *p
	redirected.stdout = &text
	err := write(&redirected)
	return class.File{Path: stem + extensions[p.format.value], Text: text.String()}, err
}

func (p *program) save(files ...class.File) error {
	for _, file := range files {
		kept, err := file.Save()
		if kept != "" {
			p.tell(fmt.Sprintf("note: The earlier %s is kept as %q.", file.Path, filepath.Base(kept)))
		}
		if err != nil {
			return err
		}
	}
	return nil
}
