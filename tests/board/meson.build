programs = ['board']
libraries = [board_dep]
