# The first list has a target for each language's compiled catalogue.
translations = i18n.gettext('rombench', preset: 'glib', args: '--add-location=file')[0]
