programs = ['manual', 'markdown']
libraries = [manual_dep]
