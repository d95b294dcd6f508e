package engine

func doReport(Job) (Reply, error) { return Reply{}, nil }
