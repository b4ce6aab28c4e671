package cli

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"pivotlab/internal/course"
	"pivotlab/internal/lpfile"
	"pivotlab/internal/markup"
	"pivotlab/internal/schema"
	"pivotlab/lessons"
	"pivotlab/tui"
)

func (p *program) lessonCommand() *cobra.Command {
	var list, check, reset, source bool
	cmd := &cobra.Command{
		Use:   "lesson [NAME|FILE]",
		Short: "Follow a course of lessons, or check a lesson file",
		Example: `  pivotlab lesson                  choose from the list
  pivotlab lesson pivoting         open one, by name or number
  pivotlab lesson --list
  pivotlab lesson --check mine.lesson`,
		Args:              wantArguments(0, 1, "at most one lesson"),
		ValidArgsFunction: cobra.FixedCompletions(lessons.Names(), cobra.ShellCompDirectiveDefault),
	}
	cmd.RunE = func(_ *cobra.Command, args []string) error {
		named, actsOnOne := len(args) > 0, reset || source
		printed := p.format.given || !p.hasScreen
		bare := !named && !actsOnOne && !check
		lists := list || bare && printed
		switch {
		case p.format.value != textFormat && !lists:
			return errors.New("--format goes with --list")
		case check:
			return p.checkLessons(args)
		case lists:
			return p.listLessons()
		case !named && actsOnOne:
			return errors.New(`name the lesson; "pivotlab lesson --list" shows them`)
		case !named:
			return p.study(nil)
		}
		lesson, err := course.Find(args[0])
		switch {
		case err != nil:
			return err
		case reset:
			return lesson.Reset()
		case source:
			_, err := fmt.Fprint(p.stdout, lesson.Source)
			return err
		}
		return p.study(lesson)
	}
	cmd.Flags().BoolVar(&list, "list", false, "list the lessons and your progress")
	cmd.Flags().BoolVar(&check, "check", false, "play a lesson, or all built-in ones, and report its mistakes")
	cmd.Flags().BoolVar(&reset, "reset", false, "forget your progress in a lesson")
	cmd.Flags().BoolVar(&source, "source", false, "print a lesson's file")
	cmd.MarkFlagsMutuallyExclusive("list", "check", "reset", "source")
	p.addLookFlags(cmd)
	p.addFormatFlags(cmd, "how to write the list")
	return cmd
}

var errNoTerminal = errors.New("this asks questions, so it needs a terminal; run it without a pipe, a redirection or TERM=dumb")

func (p *program) study(lesson *course.Lesson) error {
	if lesson != nil {
		if _, err := lesson.Compile(); err != nil {
			return err
		}
	}
	if !p.hasScreen {
		return errNoTerminal
	}
	config, _ := p.screenConfig()
	config.Lessons, config.Lesson = true, lesson
	return p.showScreens(config)
}

func (p *program) checkLessons(args []string) error {
	all := course.BuiltIn()
	if len(args) > 0 {
		lesson, err := course.Find(args[0])
		if _, inFile := errors.AsType[*lpfile.Error](err); inFile {
			p.report(err)
			return exitError(exitFailed)
		} else if err != nil {
			return err
		}
		all = []*course.Lesson{lesson}
	}
	var status error
	for _, l := range all {
		if err := l.Check(func(page *course.Page) bool { return tui.PageFits(l, page) }); err != nil {
			p.report(err)
			status = exitError(exitFailed)
		} else if _, err := fmt.Fprintf(p.stdout, "%s: ok, %d pages, %d questions\n", markup.Safe(l.File), len(l.Titles()), len(l.Questions())); err != nil {
			return err
		}
	}
	return status
}

type lessonJSON struct {
	Name      string `json:"name"`
	Title     string `json:"title"`
	Questions int    `json:"questions"`
	Done      bool   `json:"done"`
	Answered  int    `json:"answered"`
	StoppedAt string `json:"stopped_at,omitempty"`
}

func (p *program) listLessons() error {
	progress, warning := course.LoadProgress()
	if warning != nil {
		p.tell("warning: " + warning.Error())
	}
	list := struct {
		Version int          `json:"version"`
		Lessons []lessonJSON `json:"lessons"`
	}{Version: schema.Version}
	var rows [][]markup.Text
	for _, l := range course.BuiltIn() {
		record, questions := progress.Lessons[l.Name], len(l.Questions())
		list.Lessons = append(list.Lessons, lessonJSON{l.Name, l.Title, questions, record.Done, questions - len(record.Open(l.Script)), record.Page})
		rows = append(rows, []markup.Text{markup.Words(fmt.Sprintf("%2d", l.Number)), markup.Words(l.Name), markup.Words(l.Title), markup.Words(l.Status(record))})
	}
	return respond(p, list, func() []markup.Block { return []markup.Block{markup.Table{Grid: markup.Listing(nil, rows, 1, 2, 3)}} })
}
