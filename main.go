// Pivotlab is a terminal tutor for the simplex method.
package main

import (
	"os"

	"pivotlab/internal/cli"
)

func main() { os.Exit(cli.Run(os.Args[1:], os.Stdin, os.Stdout, os.Stderr)) }
