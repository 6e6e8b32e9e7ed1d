ui_resources = gnome.compile_resources('ui-resources', 'gresource.xml',
  c_name: 'rb_ui',
  source_dir: meson.project_source_root() / 'data',
)
foreach part : ['editor', 'emulator']
  ui_resources += gnome.compile_resources(part + '-resources', part + '.gresource.xml',
    c_name: 'rb_' + part,
  )
endforeach
help_resources = gnome.compile_resources('help-resources', 'help/gresource.xml',
  c_name: 'rb_help',
  source_dir: ['help', meson.project_source_root()],
)
