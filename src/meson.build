configure_file(output: 'config.h', configuration: {
  'RB_APP_ID': '"@0@"'.format(app_id),
  'RB_VERSION': '"@0@"'.format(meson.project_version()),
  'RB_LOCALE_DIR': '"@0@"'.format(get_option('prefix') / get_option('localedir')),
})
src_include = include_directories('.')

# From the bottom up: a layer uses only those before it.
subdir('startup')
subdir('cpu')
subdir('machine')
subdir('board')
subdir('firmware')
subdir('image')
subdir('rom')
subdir('project')
subdir('bench')
subdir('cli')
subdir('app')
