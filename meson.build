project('rombench', 'c',
  version: '0.1.0',
  license: 'MIT',
  meson_version: '>= 1.0.0',
  default_options: ['c_std=c11', 'buildtype=debugoptimized', 'warning_level=1'],
)

app_id = 'io.github.rombench.RomBench'

gnome = import('gnome')
i18n = import('i18n')
cc = meson.get_compiler('c')

glib_dep = dependency('glib-2.0', version: '>= 2.74')
gio_dep = dependency('gio-2.0', version: '>= 2.74')
json_dep = dependency('json-glib-1.0')
archive_dep = dependency('libarchive')
png_dep = dependency('libpng')
gtk_dep = dependency('gtk4', version: '>= 4.8')
adwaita_dep = dependency('libadwaita-1', version: '>= 1.2')
epoxy_dep = dependency('epoxy')
pulse_dep = dependency('libpulse')
math_dep = cc.find_library('m', required: false)

# Holding each library to its Debian 12 API keeps the floor and quiets later deprecations.
add_project_arguments(
  '-D_POSIX_C_SOURCE=200809L',
  '-DGETTEXT_PACKAGE="rombench"',
  '-DG_LOG_DOMAIN="rombench"',
  '-DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_74',
  '-DGLIB_VERSION_MAX_ALLOWED=GLIB_VERSION_2_74',
  '-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8',
  '-DGDK_VERSION_MAX_ALLOWED=GDK_VERSION_4_8',
  '-DADW_VERSION_MIN_REQUIRED=ADW_VERSION_1_2',
  '-DADW_VERSION_MAX_ALLOWED=ADW_VERSION_1_2',
  language: 'c',
)

strict_args = []
if get_option('strict')
  strict_args = cc.get_supported_arguments(
    '-Werror', '-Wextra', '-Wconversion', '-Wno-sign-conversion', '-Wshadow', '-Wformat=2',
    '-Wstrict-prototypes', '-Wmissing-prototypes', '-Wold-style-definition', '-Wundef', '-Wvla',
    '-Wwrite-strings', '-Wpointer-arith', '-Wduplicated-cond', '-Wlogical-op',
    # A GLib callback takes every parameter of its signal, used or not.
    '-Wno-unused-parameter', '-Wno-missing-field-initializers',
  )
endif

subdir('po')
subdir('data')
subdir('ui')
subdir('src')
if get_option('tests')
  subdir('tests')
endif
