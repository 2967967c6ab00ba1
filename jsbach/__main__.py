from jsbach.cli.main import jsbach

jsbach()
