schema_file = files(app_id + '.gschema.xml')
install_data(schema_file, install_dir: get_option('datadir') / 'glib-2.0' / 'schemas')
# For running from the build folder.
compiled_schemas = gnome.compile_schemas(build_by_default: true, depend_files: schema_file)

icon_folder = get_option('datadir') / 'icons' / 'hicolor'
install_data('icons' / app_id + '.svg', install_dir: icon_folder / 'scalable' / 'apps')
install_data('icons' / app_id + '-symbolic.svg', install_dir: icon_folder / 'symbolic' / 'apps')

gnome.post_install(glib_compile_schemas: true, gtk_update_icon_cache: true)
