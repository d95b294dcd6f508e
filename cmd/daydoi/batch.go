package main

type batchCommand struct{}

func (batchCommand) Run(*console) error { return nil }
