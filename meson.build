project('sverlo', 'c',
  version: '1.0.0',
  license: 'GPL-3.0-or-later',
  meson_version: '>= 1.0.0',
  default_options: ['c_std=gnu11', 'warning_level=2', 'buildtype=debugoptimized'],
)

app_id = 'org.sverlo.Sverlo'
cc = meson.get_compiler('c')
platform = host_machine.system() == 'windows' ? 'windows' : 'posix'
fs = import('fs')
gnome = import('gnome')
i18n = import('i18n')

add_project_arguments(
  cc.get_supported_arguments(
    '-Wconversion', '-Wshadow', '-Wcast-qual', '-Wwrite-strings', '-Wformat=2', '-Wundef',
    '-Wstrict-prototypes', '-Wmissing-prototypes', '-Wvla',
    # Callbacks have parameters that they do not need, and tables leave out what is zero.
    '-Wno-unused-parameter', '-Wno-missing-field-initializers',
    '-fno-math-errno',
  ),
  '-DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_74', '-DGLIB_VERSION_MAX_ALLOWED=GLIB_VERSION_2_74',
  '-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8', '-DGDK_VERSION_MAX_ALLOWED=GDK_VERSION_4_8',
  '-DADW_VERSION_MIN_REQUIRED=ADW_VERSION_1_2', '-DADW_VERSION_MAX_ALLOWED=ADW_VERSION_1_2',
  language: 'c',
)

# Programs for Windows are built with the C99 printf, which has %zu. MinGW's isnan has a branch that narrows to float.
if platform == 'windows'
  add_project_arguments('-D__USE_MINGW_ANSI_STDIO=1', '-Wno-float-conversion', language: 'c')
endif

maths = cc.find_library('m', required: false)
gio = dependency('gio-2.0', version: '>= 2.74', include_type: 'system')
gsl = dependency('gsl', include_type: 'system')
libxml = dependency('libxml-2.0', include_type: 'system')
libarchive = dependency('libarchive', include_type: 'system')
jansson = dependency('jansson', include_type: 'system')
zlib = dependency('zlib', include_type: 'system')
pangocairo = dependency('pangocairo', include_type: 'system')
adwaita = dependency('libadwaita-1', version: '>= 1.2', include_type: 'system')

subdir('po')
alias_target('translations', catalogues)
subdir('data')
subdir('ui')
subdir('src')
subdir('help')
subdir('tests')

