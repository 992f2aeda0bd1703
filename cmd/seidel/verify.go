package main

import (
	"errors"

	"github.com/seidel/seidel/lp"
	"github.com/seidel/seidel/lpfile"
)

type verifyCommand struct {
	Problem problemFile `embed:""`
	Answer  string      `arg:"" help:"The answer, as solve --json writes it."`
	Stream  bool        `help:"Do not hold the problem's rows in memory."`
}

func (c *verifyCommand) Run(s *session) error {
	if c.Problem.File == "-" && c.Answer == "-" {
		return errors.New("only one of the two files can be standard input")
	}
	cert, err := read(s, c.Answer, lpfile.ReadAnswer)
	if err != nil {
		return err
	}
	verdict := c.verify(s, cert)
	if verdict != nil && !errors.Is(verdict, lp.ErrRejected) {
		return verdict
	}
	data := struct {
		Verified bool   `json:"verified"`
		Status   string `json:"status"`
		Reason   string `json:"reason,omitzero"`
	}{Verified: verdict == nil, Status: cert.Status.String()}
	if verdict != nil {
		data.Reason = verdict.Error()
	}
	return errors.Join(verdict, report(s, data, func(p *page) {
		if verdict == nil && cert.Status == lp.Optimal {
			p.say("Verified: optimal, with the value %s", p.Both(cert.Value))
		} else if verdict == nil {
			p.say("Verified: %v", cert.Status)
		}
	}))
}

func (c *verifyCommand) verify(s *session, cert *lp.Certificate) error {
	if c.Stream {
		head, source, err := c.Problem.stream(s)
		if err != nil {
			return err
		}
		return lp.VerifyStream(head, source, cert)
	}
	p, err := c.Problem.load(s)
	if err != nil {
		return err
	}
	return lp.Verify(p, cert)
}
