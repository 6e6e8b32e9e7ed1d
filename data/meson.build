schema_file = files(app_id + '.gschema.xml')
install_data(schema_file, install_dir: get_option('datadir') / 'glib-2.0' / 'schemas')
# For running from the build folder.
compiled_schemas = gnome.compile_schemas(build_by_default: true, depend_files: schema_file)

icon_folder = get_option('datadir') / 'icons' / 'hicolor'
install_data('icons' / app_id + '.svg', install_dir: icon_folder / 'scalable' / 'apps')
install_data('icons' / app_id + '-symbolic.svg', install_dir: icon_folder / 'symbolic' / 'apps')

po_folder = meson.project_source_root() / 'po'

desktop_file = i18n.merge_file(
  input: app_id + '.desktop.in',
  output: app_id + '.desktop',
  type: 'desktop',
  po_dir: po_folder,
  install: true,
  install_dir: get_option('datadir') / 'applications',
)

# AppStream takes screenshots only as web addresses, so they wait for whoever publishes them.
pictures_url = get_option('pictures_url')
screenshots = {
  'PICTURES': pictures_url,
  'IF_PUBLISHED': pictures_url == '' ? '<!--' : '',
  'END_IF': pictures_url == '' ? '-->' : '',
}

metainfo_file = i18n.merge_file(
  input: configure_file(
    input: app_id + '.metainfo.xml.in.in',
    output: app_id + '.metainfo.xml.in',
    configuration: screenshots,
  ),
  output: app_id + '.metainfo.xml',
  po_dir: po_folder,
  install: true,
  install_dir: get_option('datadir') / 'metainfo',
)

mime_file = i18n.merge_file(
  input: app_id + '.mime.xml',
  output: app_id + '.xml',
  po_dir: po_folder,
  install: true,
  install_dir: get_option('datadir') / 'mime' / 'packages',
)
install_man('rombench.1', 'rombench-cli.1')
install_data('rombench-cli.bash',
  rename: 'rombench-cli',
  install_dir: get_option('datadir') / 'bash-completion' / 'completions',
)

gnome.post_install(
  glib_compile_schemas: true,
  gtk_update_icon_cache: true,
  update_desktop_database: true,
  update_mime_database: true,
)
