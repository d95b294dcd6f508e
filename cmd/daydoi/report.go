package main

type reportCommand struct{}

func (reportCommand) Run(*console) error { return nil }
