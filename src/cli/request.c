/* Sorting a command's arguments into options, assignments and files. */
#include "cli/request.h"

#include "config.h"
#include "study/base/error.h"
#include "study/base/files.h"
#include "study/base/language.h"

static void words_clear(Words *words)
{
    g_free(words->operation);
    g_free(words->machine);
    g_free(words->material);
    g_free(words->tool);
    g_free(words->format);
    g_free(words->output);
    g_free(words->size);
    g_free(words->font_size);
    g_free(words->dpi);
    g_clear_pointer(&words->titles, g_ptr_array_unref);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Words, words_clear)

static GOptionContext *options_of(const Command *command, Words *words)
{
    const struct {
        Takes with;
        GOptionEntry entry;
    } common[] = {
        {TAKES_PROJECT,
         {"operation", 0, 0, G_OPTION_ARG_STRING, &words->operation,
          N_("The project’s operation to work on, counted from 1"), "N"}},
        {TAKES_PROJECT,
         {"machine", 0, 0, G_OPTION_ARG_STRING, &words->machine, N_("Use this machine of the library"),
          N_("NAME")}},
        {TAKES_PROJECT,
         {"material", 0, 0, G_OPTION_ARG_STRING, &words->material, N_("Use this material of the library"),
          N_("NAME")}},
        {TAKES_PROJECT,
         {"tool", 0, 0, G_OPTION_ARG_STRING, &words->tool,
          N_("Use this tool of the library for the operation"), N_("NAME")}},
        {TAKES_ADD,
         {"add", 0, 0, G_OPTION_ARG_NONE, &words->add,
          N_("Append an operation: a new one in the same material and on the same machine, or with --operation a copy")}},
        {TAKES_FORMAT,
         {"format", 0, 0, G_OPTION_ARG_STRING, &words->format, N_("text for reading, or tsv for programs"),
          "text|tsv"}},
        {TAKES_OUTPUT,
         {"output", 'o', 0, G_OPTION_ARG_FILENAME, &words->output, N_("The file to write"), N_("FILE")}},
        {TAKES_FIGURE,
         {"size", 0, 0, G_OPTION_ARG_STRING, &words->size,
          N_("The figure’s width and height in mm, such as 85x60"), "WxH"}},
        {TAKES_FIGURE,
         {"font-size", 0, 0, G_OPTION_ARG_STRING, &words->font_size,
          N_("The figure’s font size in points; with --size it is 9"), "PT"}},
        {TAKES_FIGURE,
         {"dpi", 0, 0, G_OPTION_ARG_STRING, &words->dpi, N_("The resolution of a PNG; with --size it is 600"),
          "N"}},
        {TAKES_FIGURE,
         {"mono", 0, 0, G_OPTION_ARG_NONE, &words->mono, N_("Draw the figure in black and white")}},
        {TAKES_FIGURE,
         {"no-title", 0, 0, G_OPTION_ARG_NONE, &words->no_title, N_("Leave the figure’s title out")}},
        {0, {"help", 'h', 0, G_OPTION_ARG_NONE, &words->help, N_("Show this help")}},
    };

    GOptionContext *context = g_option_context_new(NULL);
    g_option_context_set_help_enabled(context, FALSE);
    if (command->options != NULL)
        g_option_context_add_main_entries(context, command->options, GETTEXT_PACKAGE);
    for (size_t i = 0; i < G_N_ELEMENTS(common); i++)
        if ((command->takes & common[i].with) == common[i].with)
            g_option_context_add_main_entries(context, (GOptionEntry[]){common[i].entry, {NULL}},
                                              GETTEXT_PACKAGE);
    return context;
}

/* GOption's table of options, under our own line of usage, and over the command's own keys. */
static char *help_of(const Command *command, GOptionContext *context)
{
    g_autofree char *options = g_option_context_get_help(context, TRUE, NULL);
    g_autofree char *line = g_strchomp(g_strconcat("sverlo-cli ", command->name, " ", command->usage, NULL));
    GString *help = g_string_new(NULL);
    g_string_printf(help, _("Usage: %s"), line);
    g_string_append_printf(help, "\n\n%s\n\n%s\n%s\n", _(command->summary), _("Options:"),
                           g_strchomp(strstr(strstr(options, "\n\n"), "  -")));
    if (command->settings != NULL)
        g_string_append_printf(help, "\n%s\n", _("Its own keys:"));
    for (size_t i = 0; command->settings != NULL && i < command->settings->n_fields; i++) {
        const Field *field = record_field(command->settings, i);
        g_string_append_printf(help, "  %-24s %s\n", field->key, _(field->label));
    }
    return g_string_free(help, FALSE);
}

static const char *keep(Request *request, const char *text)
{
    char *copy = g_strdup(text);
    g_ptr_array_add(request->texts, copy);
    return copy;
}

/* By its label or usual name, or by what follows the point. */
static QuantityId likely_quantity(const char *key)
{
    const char *name = strchr(key, '.') != NULL ? strchr(key, '.') + 1 : key;
    QuantityId likely = quantity_find_by_name(name);
    for (QuantityId id = 0; id < N_INPUTS && likely == Q_NONE && *name != '\0'; id++)
        if (g_str_has_prefix(strchr(quantity_key(id), '.') + 1, name))
            likely = id;
    return likely;
}

gboolean refuse_key(const char *key, GError **error)
{
    const QuantityId likely = likely_quantity(key);
    if (likely != Q_NONE)
        return refuse(error, SVERLO_ERROR_VALUE, _("There is no key “%s”. Did you mean %s?"),
                      text_excerpt(key).text, quantity_key(likely));
    return refuse(error, SVERLO_ERROR_VALUE, _("There is no key “%s”. “sverlo-cli keys” lists them."),
                  text_excerpt(key).text);
}

/* FALSE if the word's key is none that this command takes. */
static gboolean take_assignment(Request *request, const Command *command, Words *words, const char *word,
                                const char *key)
{
    const gboolean on_project = (command->takes & TAKES_PROJECT) != 0;
    if (command->settings != NULL && record_find_field(command->settings, key) != NULL) {
        g_ptr_array_add(request->settings, g_strdup(word));
    } else if (on_project && record_find_field(&title_block_type, key) != NULL) {
        g_ptr_array_add(words->titles, g_strdup(word));
    } else if (on_project && quantity_find(key) != Q_NONE) {
        const Assignment assignment = {quantity_find(key), keep(request, strchr(word, '=') + 1)};
        g_array_append_val(request->assignments, assignment);
    } else {
        return FALSE;
    }
    return TRUE;
}

static gboolean take_word(Request *request, const Command *command, Words *words, const char *word,
                          GError **error)
{
    const gboolean on_project = (command->takes & TAKES_PROJECT) != 0;
    if (strchr(word, '=') != NULL && (on_project || command->settings != NULL)) {
        g_autofree char *key = assignment_key(word);
        if (take_assignment(request, command, words, word, key))
            return TRUE;
        if (!g_file_test(word, G_FILE_TEST_EXISTS))
            return refuse_key(key, error);
    }

    if ((command->takes & TAKES_OPERAND) && request->operand == NULL &&
        !(on_project && file_has_suffix(word, ".sverlo")))
        request->operand = keep(request, word);
    else if (on_project && words->project == NULL && quantity_find(word) == Q_NONE)
        words->project = word;
    else if (on_project && quantity_find(word) != Q_NONE)
        return misuse(error, _("Write %s=VALUE, with no space around the sign."), word);
    else
        return misuse(error, _("“%s” is one argument too many."), text_excerpt(word).text);
    return TRUE;
}

static gboolean take_figure(FigureOptions *figure, const Words *words, GError **error)
{
    *figure = figure_preset(PRESET_PLAIN);
    figure->mono = words->mono ? YES : NO;
    figure->title = words->no_title ? NO : YES;
    if (words->size != NULL) {
        figure->font_size = 9;
        figure->dpi = 600;
    }
    return (words->size == NULL || figure_parse_size(figure, words->size, error)) &&
           (words->font_size == NULL ||
            field_parse(figure_option(FIGURE_FONT_SIZE), figure, words->font_size, COMMA_DECIMAL, error)) &&
           (words->dpi == NULL ||
            field_parse(figure_option(FIGURE_DPI), figure, words->dpi, COMMA_DECIMAL, error));
}

static gboolean take_options(Request *request, const Command *command, const Words *words, GError **error)
{
    if (words->format != NULL && g_ascii_strcasecmp(words->format, "tsv") == 0)
        request->format = FORMAT_TSV;
    else if (words->format != NULL && g_ascii_strcasecmp(words->format, "text") != 0)
        return misuse(error, _("--format takes text or tsv, not “%s”."), text_excerpt(words->format).text);
    if (words->output == NULL && (command->takes & NEEDS_OUTPUT) == NEEDS_OUTPUT)
        return misuse(error, _("Name the file to write, with -o FILE."));
    if (words->add && words->project == NULL)
        return misuse(error, _("--add needs the project to add to."));
    request->output = keep(request, words->output);
    request->project_path = keep(request, words->project);
    const gboolean saves = (command->takes & SAVES_PROJECT) ||
                           ((command->takes & MAY_SAVE_PROJECT) && request_saves_project(request));
    return take_figure(&request->figure, words, error) &&
           check_not_input(request->output, request->operand, error) &&
           (saves || check_not_input(request->output, request->project_path, error));
}

gboolean check_not_input(const char *output, const char *input, GError **error)
{
    if (output == NULL || input == NULL || !file_is_same(output, input))
        return TRUE;
    g_autofree char *name = g_filename_display_name(input);
    return misuse(error, _("The output would replace “%s”, which it is made from. Name another file."), name);
}

gboolean request_parse(Request *request, const Command *command, char **arguments, GError **error)
{
    *request = (Request){.assignments = g_array_new(FALSE, FALSE, sizeof(Assignment)),
                         .settings = g_ptr_array_new_with_free_func(g_free),
                         .texts = g_ptr_array_new_with_free_func(g_free)};
    g_auto(Words) words = {.titles = g_ptr_array_new_with_free_func(g_free)};
    g_autoptr(GOptionContext) context = options_of(command, &words);

    /* GOption skips the first word, as the program's name. */
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_strv_builder_add(builder, "sverlo-cli");
    g_strv_builder_addv(builder, (gpointer)arguments);
    g_auto(GStrv) rest = g_strv_builder_end(builder);
    if (!g_option_context_parse_strv(context, &rest, error)) {
        /* A bad encoding comes in another domain, and is wrong usage all the same. */
        if (error != NULL)
            (*error)->domain = G_OPTION_ERROR;
        return FALSE;
    }
    if (words.help) {
        request->help = help_of(command, context);
        return TRUE;
    }

    for (char **word = rest + 1; *word != NULL; word++)
        if (!g_str_equal(*word, "--") && !take_word(request, command, &words, *word, error))
            return FALSE;
    return take_options(request, command, &words, error) && request_make_project(request, &words, error);
}

gboolean request_saves_project(const Request *request)
{
    return request->output != NULL && file_has_suffix(request->output, ".sverlo");
}

void request_clear(Request *request)
{
    g_clear_pointer(&request->project, project_free);
    g_clear_pointer(&request->original, project_free);
    g_clear_pointer(&request->assignments, g_array_unref);
    g_clear_pointer(&request->settings, g_ptr_array_unref);
    g_clear_pointer(&request->help, g_free);
    g_clear_pointer(&request->texts, g_ptr_array_unref);
}
