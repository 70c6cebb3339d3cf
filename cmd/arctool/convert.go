package main

import (
	"cmp"
	"errors"
	"fmt"
	"net/url"
	"strings"

	"github.com/arcclique/arcclique/internal/dimacs"
	"github.com/arcclique/arcclique/internal/link"
	"github.com/arcclique/arcclique/internal/place"
	"github.com/arcclique/arcclique/internal/read/option"
	"github.com/arcclique/arcclique/internal/scene"
)

// defaultBase is where `go run .` serves the editor.
const defaultBase = "http://127.0.0.1:8080/"

// base declares the flag for the address of the app. Its value is empty unless it is given.
func (c *call) base() *string {
	var base string
	c.option("base", "URL", "the page that a link opens (default "+defaultBase+")", func(value string) error {
		base, _, _ = strings.Cut(value, "#")
		if u, err := url.Parse(base); err != nil || !u.IsAbs() || u.Opaque != "" || strings.ContainsAny(base, ` "`) {
			return errors.New("is not a full URL, such as " + defaultBase)
		}
		return nil
	})
	return &base
}

func runConvert(c *call) error {
	formats := []string{"json", "csv", "dimacs", "link"}
	to := c.choice("to", "", "the format to write", formats...)
	base := c.base()
	s, err := c.load(func() error {
		switch {
		case *to == "":
			return usageError("give --to " + oneOf(formats))
		case *to != "link" && *base != "":
			return usageError("--base goes with --to link")
		}
		return nil
	})
	if err != nil {
		return err
	}
	var result []byte
	switch *to {
	case "json":
		result = s.JSON()
	case "csv":
		result = s.CSV()
	case "dimacs":
		result, err = dimacs.Write(s)
	case "link":
		result, err = linkTo(cmp.Or(*base, defaultBase), s)
	}
	if err != nil {
		return err
	}
	return c.write(result)
}

// maxLink is the longest URL that Chromium opens.
const maxLink = 2 << 20

// linkTo refuses a link that the page could not open.
func linkTo(base string, s scene.Scene) ([]byte, error) {
	err := option.BrowserLimits.CheckArcs(len(s.Arcs))
	if err == nil {
		err = option.BrowserLimits.CheckSize(int64(len(s.JSON())))
	}
	if err != nil {
		return nil, fmt.Errorf("the page could not open this link: %w", err)
	}
	address := base + "#" + link.Encode(s, place.Place{})
	if len(address) > maxLink {
		return nil, fmt.Errorf("the link would be longer than the limit of %d MB: share the file instead", maxLink>>20)
	}
	return []byte(address + "\n"), nil
}
