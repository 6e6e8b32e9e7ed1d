ui_resources = gnome.compile_resources('ui-resources', 'gresource.xml',
  c_name: 'rb_ui',
  source_dir: meson.project_source_root() / 'data',
)
help_resources = gnome.compile_resources('help-resources', 'help/gresource.xml',
  c_name: 'rb_help',
  source_dir: ['help', meson.project_source_root()],
)
