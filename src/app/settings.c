#include "app/settings.h"

#include "study/base/files.h"

enum {
    RECENT_MOST = 10
};

static const char group[] = "Sverlo";

static const struct {
    const char *key;
    glong offset;
} texts[] = {
    {"tab", offsetof(Settings, tab)},           {"folder", offsetof(Settings, folder)},
    {"language", offsetof(Settings, language)}, {"style", offsetof(Settings, style)},
    {"figure", offsetof(Settings, figure)},
};

static char *settings_path(void)
{
    return g_build_filename(g_get_user_config_dir(), "sverlo", "settings.ini", NULL);
}

Settings *settings(void)
{
    static Settings kept;
    if (kept.recent != NULL)
        return &kept;

    g_autofree char *path = settings_path();
    g_autoptr(GKeyFile) file = g_key_file_new();
    g_key_file_load_from_file(file, path, G_KEY_FILE_NONE, NULL);
    kept.width = g_key_file_get_integer(file, group, "width", NULL);
    kept.height = g_key_file_get_integer(file, group, "height", NULL);
    kept.maximized = g_key_file_get_boolean(file, group, "maximized", NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(texts); i++)
        G_STRUCT_MEMBER(char *, &kept, texts[i].offset) =
            g_key_file_get_string(file, group, texts[i].key, NULL);
    kept.recent = g_key_file_get_string_list(file, group, "recent", NULL, NULL);
    if (kept.recent == NULL)
        kept.recent = g_new0(char *, 1);
    return &kept;
}

void settings_save(void)
{
    Settings *kept = settings();
    g_autoptr(GKeyFile) file = g_key_file_new();
    g_key_file_set_integer(file, group, "width", kept->width);
    g_key_file_set_integer(file, group, "height", kept->height);
    g_key_file_set_boolean(file, group, "maximized", kept->maximized);
    for (size_t i = 0; i < G_N_ELEMENTS(texts); i++) {
        const char *text = G_STRUCT_MEMBER(char *, kept, texts[i].offset);
        if (text != NULL)
            g_key_file_set_string(file, group, texts[i].key, text);
    }
    g_key_file_set_string_list(file, group, "recent", (const char *const *)kept->recent,
                               g_strv_length(kept->recent));

    gsize size;
    g_autofree char *content = g_key_file_to_data(file, &size, NULL);
    g_autofree char *path = settings_path();
    g_autofree char *folder = g_path_get_dirname(path);
    g_mkdir_with_parents(folder, 0700);
    file_write(path, content, size, NULL);
}

void settings_set(char **text, const char *value)
{
    char *copy = g_strdup(value);
    g_free(*text);
    *text = copy;
}

void settings_note_recent(const char *path, gboolean keep)
{
    g_autoptr(GStrvBuilder) recent = g_strv_builder_new();
    /* A key file holds only UTF-8. */
    if (keep && g_utf8_validate(path, -1, NULL))
        g_strv_builder_add(recent, path);
    for (size_t i = 0, count = 1; settings()->recent[i] != NULL && count < RECENT_MOST; i++) {
        if (!g_str_equal(settings()->recent[i], path)) {
            g_strv_builder_add(recent, settings()->recent[i]);
            count++;
        }
    }
    g_strfreev(settings()->recent);
    settings()->recent = g_strv_builder_end(recent);
    settings_save();
}
