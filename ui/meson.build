ui_resources = gnome.compile_resources('ui-resources', 'gresource.xml',
  c_name: 'rb_ui',
  source_dir: meson.project_source_root() / 'data',
)
