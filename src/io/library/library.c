#include "io/library/library.h"

#include "io/table/heading.h"
#include "shipped-machines.h"
#include "study/base/error.h"
#include "study/base/files.h"
#include "study/base/language.h"
#include "study/part/tool-edit.h"

#include <errno.h>

enum {
    LIBRARY_MEGABYTES_MOST = 8
};

static const struct {
    const char *id, *title, *file;
    QuantityId name;
} sections[N_LIBRARY_SECTIONS] = {
    [LIBRARY_MACHINES] = {"machine", N_("Machines"), "machines.ini", Q_MACHINE_NAME},
    [LIBRARY_MATERIALS] = {"material", N_("Materials"), "materials.ini", Q_MATERIAL_NAME},
    [LIBRARY_TOOLS] = {"tool", N_("Tools"), "tools.ini", Q_DRILL_NAME},
};

const char *library_section_id(LibrarySection section)
{
    return sections[section].id;
}

const char *library_section_title(LibrarySection section)
{
    return _(sections[section].title);
}

gboolean library_section_holds(LibrarySection section, QuantityId input)
{
    return section == LIBRARY_TOOLS
               ? is_tool_input(input)
               : quantity_is_input(input) && quantity_in_group(input, sections[section].id);
}

QuantityId library_section_name_input(LibrarySection section)
{
    return sections[section].name;
}

static const char *name_in(LibrarySection section, const Operation *operation)
{
    return field_pointer(quantity_field(sections[section].name), operation);
}

gboolean library_section_equal(LibrarySection section, const Operation *a, const Operation *b)
{
    for (QuantityId id = 0; id < N_INPUTS; id++)
        if (library_section_holds(section, id) && !field_equal(quantity_field(id), a, b))
            return FALSE;
    return TRUE;
}

static char *material_summary(const Operation *values)
{
    const Material *material = &materials[values->material.id];
    const Text state =
        material->law == LAW_STEEL   ? quantity_amount(Q_MATERIAL_STRENGTH, values->material.strength)
        : material_is_wood(material) ? quantity_amount(Q_MATERIAL_MOISTURE, values->material.moisture)
                                     : (Text){""};
    return g_strjoin(" · ", field_choice_label(quantity_field(Q_MATERIAL_ID), values->material.id),
                     *state.text != '\0' ? state.text : NULL, NULL);
}

static char *tool_summary(const Operation *values)
{
    Evaluation e;
    evaluate_inputs(values, &e);
    GString *summary = g_string_new(NULL);
    g_string_printf(summary, "Ø%s · %s", size_show(e.in.drill.diameter).text,
                    field_choice_label(quantity_field(Q_DRILL_TYPE), e.in.drill.type));
    if (!isnan(values->drill.flute_length))
        g_string_append_printf(summary, _(" · flutes %s"),
                               quantity_amount(Q_DRILL_FLUTE_LENGTH, values->drill.flute_length).text);
    return g_string_free(summary, FALSE);
}

char *library_section_summary(LibrarySection section, const Operation *values)
{
    if (section == LIBRARY_TOOLS)
        return tool_summary(values);
    if (section == LIBRARY_MATERIALS)
        return material_summary(values);
    const gboolean range = values->machine.speed_min < values->machine.speed_max;
    return g_strdup_printf("%s%s%s · %s", range ? number_show(values->machine.speed_min, 6).text : "",
                           range ? "–" : "",
                           quantity_amount(Q_MACHINE_SPEED_MAX, values->machine.speed_max).text,
                           quantity_amount(Q_MACHINE_POWER, values->machine.power).text);
}

gboolean library_apply(LibrarySection section, const Operation *values, Operation *operation, GError **error)
{
    Operation changed = *operation;
    for (QuantityId id = 0; id < N_INPUTS; id++)
        if (library_section_holds(section, id))
            field_copy(quantity_field(id), &changed, values);
    if (!operation_check(&changed, error))
        return FALSE;
    *operation = changed;
    return TRUE;
}

gboolean library_apply_all(LibrarySection section, const Operation *values, Project *project, GError **error)
{
    for (guint i = 0; i < project_count(project, LIST_OPERATIONS); i++) {
        Operation operation = *project_operation(project, i);
        if (!library_apply(section, values, &operation, error)) {
            g_prefix_error(error, _("Operation %u: "), i + 1);
            return FALSE;
        }
        project_replace(project, LIST_OPERATIONS, i, &operation);
    }
    return TRUE;
}

static char *own_path(LibrarySection section)
{
    return g_build_filename(g_get_user_config_dir(), "sverlo", sections[section].file, NULL);
}

static GKeyFile *open_shipped(LibrarySection section)
{
    GKeyFile *file = g_key_file_new();
    g_autoptr(GBytes) text =
        g_resource_lookup_data(shipped_machines_get_resource(), "/org/sverlo/Sverlo/machines.ini", 0, NULL);
    if (section == LIBRARY_MACHINES)
        g_key_file_load_from_bytes(file, text, G_KEY_FILE_KEEP_TRANSLATIONS, NULL);
    return file;
}

/* Read anew each time, as another window or the command line may have changed it. */
static GKeyFile *open_own(LibrarySection section, GError **error)
{
    g_autofree char *path = own_path(section);
    g_autoptr(GKeyFile) file = g_key_file_new();
    if (!g_file_test(path, G_FILE_TEST_EXISTS))
        return g_steal_pointer(&file);

    g_autoptr(GBytes) text = file_read(path, LIBRARY_MEGABYTES_MOST, error);
    if (text == NULL)
        return NULL;
    if (g_bytes_get_size(text) == 0 ||
        g_key_file_load_from_bytes(file, text, G_KEY_FILE_KEEP_COMMENTS | G_KEY_FILE_KEEP_TRANSLATIONS,
                                   error))
        return g_steal_pointer(&file);
    g_autofree char *name = g_filename_display_name(path);
    g_prefix_error(error, _("The library “%s” is damaged: "), name);
    return NULL;
}

static gboolean save_own(LibrarySection section, GKeyFile *file, GError **error)
{
    g_autofree char *path = own_path(section), *folder = g_path_get_dirname(path),
                    *name = g_filename_display_name(path);
    gsize size;
    g_autofree char *text = g_key_file_to_data(file, &size, NULL);
    if (g_mkdir_with_parents(folder, 0700) != 0)
        return refuse(error, SVERLO_ERROR_WRITE, _("Cannot write “%s”: %s."), name, g_strerror(errno));
    return file_write(path, text, size, error);
}

static gboolean read_entry(LibrarySection section, GKeyFile *file, const char *group, Operation *values,
                           GError **error)
{
    g_auto(GStrv) keys = g_key_file_get_keys(file, group, NULL, NULL);
    *values = *operation_default();
    for (char **key = keys; *key != NULL; key++) {
        const QuantityId id = quantity_find(*key);
        if (strchr(*key, '[') != NULL)
            continue;
        if (id == Q_NONE || !library_section_holds(section, id))
            return refuse(error, SVERLO_ERROR_FORMAT, _("the key “%s” is not known here."),
                          text_excerpt(*key).text);
        g_autofree char *text =
            g_key_file_get_locale_string(file, group, *key, language_is_russian() ? "ru" : "C", error);
        if (text == NULL || !field_parse(quantity_field(id), values, text, COMMA_BY_RANGE, error))
            return FALSE;
    }
    return (name_in(section, values) != NULL ||
            field_parse(quantity_field(library_section_name_input(section)), values, group, COMMA_BY_RANGE,
                        error)) &&
           operation_check(values, error);
}

static void read_entries(LibrarySection section, GKeyFile *file, gboolean shipped, GArray *entries,
                         GError **first_error)
{
    g_auto(GStrv) groups = g_key_file_get_groups(file, NULL);
    for (char **group = groups; *group != NULL; group++) {
        LibraryEntry entry = {.id = shipped ? text_intern(*group) : NULL};
        g_autoptr(GError) error = NULL;
        if (read_entry(section, file, *group, &entry.values, &error)) {
            entry.name = name_in(section, &entry.values);
            g_array_append_val(entries, entry);
        } else if (*first_error == NULL) {
            g_autofree char *path = own_path(section), *name = g_filename_display_name(path);
            g_propagate_prefixed_error(first_error, g_steal_pointer(&error),
                                       _("The entry [%s] of “%s” is left out: "), text_excerpt(*group).text,
                                       name);
        }
    }
}

GArray *library_list(LibrarySection section, char **problem)
{
    GArray *entries = g_array_new(FALSE, FALSE, sizeof(LibraryEntry));
    g_autoptr(GError) error = NULL;
    g_autoptr(GKeyFile) shipped = open_shipped(section);
    g_autoptr(GKeyFile) own = open_own(section, &error);
    read_entries(section, shipped, TRUE, entries, &error);
    if (own != NULL)
        read_entries(section, own, FALSE, entries, &error);
    if (problem != NULL)
        *problem = error != NULL ? g_utf8_make_valid(error->message, -1) : NULL;
    return entries;
}

/* The group of the entry with this id, or this name in either language; NULL if there is none. */
static char *find_group(LibrarySection section, GKeyFile *file, const char *name, gboolean by_id)
{
    const char *key = quantity_key(library_section_name_input(section));
    g_auto(GStrv) groups = g_key_file_get_groups(file, NULL);
    for (char **group = groups; *group != NULL; group++) {
        g_autofree char *english = g_key_file_get_string(file, *group, key, NULL);
        g_autofree char *russian = g_key_file_get_locale_string(file, *group, key, "ru", NULL);
        if (((by_id || english == NULL) && names_match(name, *group)) ||
            (english != NULL && names_match(name, english)) ||
            (russian != NULL && names_match(name, russian)))
            return g_strdup(*group);
    }
    return NULL;
}

static gboolean refuse_unknown(LibrarySection section, const char *name, GError **error)
{
    g_autoptr(GArray) entries = library_list(section, NULL);
    g_autoptr(GString) names = g_string_new(NULL);
    for (guint i = 0; i < entries->len; i++) {
        const LibraryEntry *entry = &g_array_index(entries, LibraryEntry, i);
        g_string_append_printf(names, "%s%s", i > 0 ? ", " : "",
                               entry->id != NULL ? entry->id : text_excerpt(entry->name).text);
    }
    if (entries->len == 0)
        return refuse(error, SVERLO_ERROR_VALUE,
                      _("“%s” is not in the library, which has none of this kind yet."),
                      text_excerpt(name).text);
    return refuse(error, SVERLO_ERROR_VALUE, _("“%s” is not in the library, which has: %s."),
                  text_excerpt(name).text, names->str);
}

gboolean library_find(LibrarySection section, const char *name, Operation *values, GError **error)
{
    g_autoptr(GKeyFile) shipped = open_shipped(section);
    g_autofree char *id = find_group(section, shipped, name, TRUE);
    if (id != NULL)
        return read_entry(section, shipped, id, values, error);

    g_autoptr(GKeyFile) own = open_own(section, error);
    if (own == NULL)
        return FALSE;
    g_autofree char *group = find_group(section, own, name, FALSE);
    return group != NULL ? read_entry(section, own, group, values, error)
                         : refuse_unknown(section, name, error);
}

/* Groups are numbered, as a name may hold brackets, which a group's may not. */
static char *new_group(GKeyFile *file, guint *last)
{
    for (;;) {
        g_autofree char *group = g_strdup_printf("%u", ++*last);
        if (!g_key_file_has_group(file, group))
            return g_steal_pointer(&group);
    }
}

static void write_entry(LibrarySection section, GKeyFile *own, const char *group, const Operation *operation)
{
    for (QuantityId input = 0; input < N_INPUTS; input++) {
        if (!library_section_holds(section, input))
            continue;
        g_autofree char *value = field_format(quantity_field(input), operation, STYLE_EXACT);
        g_autofree char *in_russian = g_strconcat(quantity_key(input), "[ru]", NULL);
        if (field_is_blank(quantity_field(input), operation))
            g_key_file_remove_key(own, group, quantity_key(input), NULL);
        else if (language_is_russian() && g_key_file_has_key(own, group, in_russian, NULL))
            g_key_file_set_string(own, group, in_russian, value);
        else
            g_key_file_set_string(own, group, quantity_key(input), value);
    }
}

gboolean library_store(LibrarySection section, const Operation *values, GError **error)
{
    Operation pinned = *values;
    if (section == LIBRARY_TOOLS)
        tool_pin_down(&pinned);
    const Operation *operation = &pinned;
    const char *name = name_in(section, operation);
    if (name == NULL || names_match(name, ""))
        return refuse(error, SVERLO_ERROR_VALUE, _("Give it a name (%s) to keep it under."),
                      quantity_key(library_section_name_input(section)));
    g_autoptr(GKeyFile) shipped = open_shipped(section);
    g_autofree char *id = find_group(section, shipped, name, TRUE);
    if (id != NULL)
        return refuse(error, SVERLO_ERROR_VALUE, _("“%s” is a built-in machine. Give yours another name."),
                      name);

    g_autoptr(GKeyFile) own = open_own(section, error);
    if (own == NULL)
        return FALSE;
    g_autofree char *group = find_group(section, own, name, FALSE);
    if (group == NULL)
        group = new_group(own, &(guint){0});
    write_entry(section, own, group, operation);
    return save_own(section, own, error);
}

/* FALSE if the same tool is there already, under the name that it would get. The names lead to operations. */
static gboolean name_apart(GHashTable *names, Operation *tool)
{
    const char *stem = tool->drill.name;
    for (int attempt = 0;; attempt++) {
        g_autofree char *name = attempt == 0
                                    ? g_strdup(stem)
                                    : g_strdup_printf(attempt == 1 ? "%s Ø%s" : "%s Ø%s (%d)", stem,
                                                      number_plain(tool->drill.diameter).text, attempt);
        g_autofree char *folded = language_fold(name);
        const Operation *holder = g_hash_table_lookup(names, folded);
        tool->drill.name = text_keep(name);
        if (holder == NULL)
            return g_hash_table_insert(names, g_steal_pointer(&folded), g_memdup2(tool, sizeof *tool));
        if (library_section_equal(LIBRARY_TOOLS, holder, tool))
            return FALSE;
    }
}

gboolean library_add_tools(const GArray *tools, guint *added, GError **error)
{
    g_autoptr(GKeyFile) own = open_own(LIBRARY_TOOLS, error);
    if (own == NULL)
        return FALSE;
    g_autoptr(GArray) entries = library_list(LIBRARY_TOOLS, NULL);
    g_autoptr(GHashTable) names = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    for (guint i = 0; i < entries->len; i++) {
        const LibraryEntry *entry = &g_array_index(entries, LibraryEntry, i);
        g_hash_table_insert(names, language_fold(entry->name),
                            g_memdup2(&entry->values, sizeof entry->values));
    }
    guint last_group = 0;
    *added = 0;
    for (guint i = 0; i < tools->len; i++) {
        Operation tool = g_array_index(tools, Operation, i);
        if (!name_apart(names, &tool))
            continue;
        g_autofree char *group = new_group(own, &last_group);
        write_entry(LIBRARY_TOOLS, own, group, &tool);
        ++*added;
    }
    return save_own(LIBRARY_TOOLS, own, error);
}

gboolean library_remove(LibrarySection section, const char *name, GError **error)
{
    g_autoptr(GKeyFile) own = open_own(section, error);
    if (own == NULL)
        return FALSE;
    g_autofree char *group = find_group(section, own, name, FALSE);
    if (group == NULL)
        return refuse(error, SVERLO_ERROR_VALUE, _("Nothing of your own in the library is named “%s”."),
                      text_excerpt(name).text);
    g_key_file_remove_group(own, group, NULL);
    return save_own(section, own, error);
}
