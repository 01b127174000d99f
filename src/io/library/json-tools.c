/* FreeCAD's bits (.fctb) and libraries (.fctl), and Fusion's libraries. */
#include "io/library/tool-files.h"

#include "io/table/decode.h"
#include "study/base/error.h"
#include "study/base/files.h"
#include "study/base/language.h"
#include "study/base/text.h"

#include <jansson.h>
#include <string.h>

enum {
    JSON_MEGABYTES_MOST = 32
};

typedef json_t Json;

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Json, json_decref)

static Json *parse(GBytes *content, GError **error)
{
    const char *encoding;
    if (g_bytes_get_size(content) > (gsize)JSON_MEGABYTES_MOST << 20) {
        g_set_error(error, SVERLO_ERROR, SVERLO_ERROR_LIMIT,
                    _("The tool library is over the limit of %d MB."), JSON_MEGABYTES_MOST);
        return NULL;
    }
    g_autoptr(GBytes) text = text_decode(content, &encoding, error);
    if (text == NULL)
        return NULL;
    json_error_t fault;
    Json *root =
        json_loadb(g_bytes_get_data(text, NULL), g_bytes_get_size(text), JSON_DECODE_INT_AS_REAL, &fault);
    if (root == NULL)
        g_set_error(error, SVERLO_ERROR, SVERLO_ERROR_FORMAT, _("Line %d: the JSON is cut off or damaged."),
                    MAX(fault.line, 1));
    return root;
}

static const char *text_at(const Json *object, const char *key)
{
    const char *text = json_string_value(json_object_get(object, key));
    return text != NULL ? text : "";
}

/* A number, which is multiplied by the scale, or a text with its own unit. A length needs one or the other.
 */
static double amount_at(ForeignTool *tool, const Json *object, const char *key, Unit unit, double scale)
{
    const Json *value = json_object_get(object, key);
    const char *text = text_at(object, key);
    const gboolean bare = json_is_number(value) || (*text != '\0' && g_ascii_isdigit(text[strlen(text) - 1]));
    g_autoptr(GError) error = NULL;
    double amount = NAN;
    if (bare && scale == 0)
        g_set_error_literal(&error, SVERLO_ERROR, SVERLO_ERROR_VALUE,
                            _("its unit is not given. Choose the file’s units (--units)."));
    else if (json_is_number(value))
        amount = json_number_value(value) * scale;
    else if (*text != '\0')
        number_parse(text, &(NumberRule){unit, -1e9, 1e9, COMMA_DECIMAL, scale}, &amount, &error);
    if (error != NULL && tool->fault == NULL && tool->is_drill)
        tool->fault = g_strdup_printf("%s: %s", key, error->message);
    return amount;
}

static void read_fusion_tool(ForeignTool *tool, const Json *entry, double unit)
{
    const Json *geometry = json_object_get(entry, "geometry");
    const double scale = g_str_equal(text_at(entry, "unit"), "inches")        ? 25.4
                         : g_str_equal(text_at(entry, "unit"), "millimeters") ? 1
                                                                              : unit;
    tool->name =
        text_excerpt(text_at(entry, *text_at(entry, "description") != '\0' ? "description" : "product-id"));
    tool->kind = text_excerpt(text_at(entry, "type"));
    tool->is_drill = g_ascii_strcasecmp(tool->kind.text, "drill") == 0;
    tool->carbide = strstr(text_at(entry, "BMC"), "carbide") != NULL;
    tool->number = amount_at(tool, json_object_get(entry, "post-process"), "number", UNIT_NONE, 1);
    tool->diameter = amount_at(tool, geometry, "DC", UNIT_MM, scale);
    tool->flute_length = amount_at(tool, geometry, "LCF", UNIT_MM, scale);
    tool->overhang = amount_at(tool, geometry, "LB", UNIT_MM, scale);
    tool->point_angle = amount_at(tool, geometry, "SIG", UNIT_DEGREE, 1);
    tool->lips = amount_at(tool, geometry, "NOF", UNIT_NONE, 1);
}

/* Without its folders, which may be Windows's. */
static const char *last_name(const char *path)
{
    const char *name = path + strlen(path);
    while (name > path && name[-1] != '/' && name[-1] != '\\')
        name--;
    return name;
}

/* Its "Length" is the overall one. Older releases keep the flutes and the material among its attributes. */
static void read_freecad_bit(ForeignTool *tool, const Json *bit, double unit)
{
    const Json *parameters = json_object_get(bit, "parameter"),
               *attributes = json_object_get(bit, "attribute");
    const char *shape =
        *text_at(bit, "shape-type") != '\0' ? text_at(bit, "shape-type") : last_name(text_at(bit, "shape"));
    g_autofree char *kind = g_ascii_strdown(shape, (gssize)strcspn(shape, "."));
    g_autofree char *material = g_ascii_strdown(
        text_at(*text_at(parameters, "Material") != '\0' ? parameters : attributes, "Material"), -1);
    tool->name = text_excerpt(text_at(bit, "name"));
    tool->kind = text_excerpt(kind);
    tool->is_drill = g_str_equal(kind, "drill");
    tool->carbide = strstr(material, "carbide") != NULL;
    tool->diameter = amount_at(tool, parameters, "Diameter", UNIT_MM, unit);
    tool->point_angle = amount_at(tool, parameters, "TipAngle", UNIT_DEGREE, 1);
    tool->lips = amount_at(tool, json_object_get(parameters, "Flutes") != NULL ? parameters : attributes,
                           "Flutes", UNIT_NONE, 1);
}

/* Only a .fctb is opened, whatever the library names. */
static Json *load_bit(const char *library, const char *named, GError **error)
{
    g_autofree char *folder = library != NULL ? g_path_get_dirname(library) : NULL;
    const char *const places[][2] = {{"../Bit", named},
                                     {"../Bit", last_name(named)},
                                     {".", named},
                                     {".", last_name(named)},
                                     {"Bit", last_name(named)}};
    for (size_t i = 0; i < G_N_ELEMENTS(places) && folder != NULL && file_has_suffix(named, ".fctb"); i++) {
        g_autofree char *path = g_build_filename(folder, places[i][0], places[i][1], NULL);
        if (!g_file_test(path, G_FILE_TEST_IS_REGULAR))
            continue;
        g_autoptr(GBytes) content = file_read(path, 1, error);
        return content != NULL ? parse(content, error) : NULL;
    }
    g_set_error_literal(error, SVERLO_ERROR, SVERLO_ERROR_FORMAT,
                        _("Its file is neither beside the library nor in the folder ../Bit."));
    return NULL;
}

static void read_freecad_entry(ForeignTool *tool, const Json *entry, const char *library, double unit)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(Json) bit = load_bit(library, text_at(entry, "path"), &error);
    if (bit != NULL)
        read_freecad_bit(tool, bit, unit);
    else
        tool->fault = g_strdup(error->message);
    if (*tool->name.text == '\0')
        tool->name = text_excerpt(last_name(text_at(entry, "path")));
    tool->number = amount_at(tool, entry, "nr", UNIT_NONE, 1);
}

gboolean json_tools_read(GArray *tools, GBytes *content, const char *path, double unit, GError **error)
{
    g_autoptr(Json) root = parse(content, error);
    if (root == NULL)
        return FALSE;
    const Json *fusion = json_object_get(root, "data"), *freecad = json_object_get(root, "tools");
    for (size_t i = 0; i < MIN(json_array_size(fusion), FOREIGN_TOOLS_MOST + 1); i++)
        read_fusion_tool(foreign_tool_add(tools), json_array_get(fusion, i), unit);
    for (size_t i = 0; i < MIN(json_array_size(freecad), FOREIGN_TOOLS_MOST + 1); i++)
        read_freecad_entry(foreign_tool_add(tools), json_array_get(freecad, i), path, unit);
    if (json_is_object(json_object_get(root, "parameter")))
        read_freecad_bit(foreign_tool_add(tools), root, unit);
    return tools->len > 0 || json_is_array(fusion) || json_is_array(freecad) ||
           refuse(error, SVERLO_ERROR_FORMAT, _("This JSON is not a tool library of FreeCAD or Fusion."));
}
