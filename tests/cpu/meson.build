programs = ['m6502', 'vectors']
libraries = [cpu_dep, json_dep, declare_dependency(sources: files('flat-machine.c'))]
