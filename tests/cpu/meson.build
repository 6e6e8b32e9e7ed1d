programs = ['m6502', 'vectors', 'z80', 'z80-exerciser']
libraries = [cpu_dep, json_dep, declare_dependency(sources: files('flat-machine.c', 'flat-z80.c'))]
