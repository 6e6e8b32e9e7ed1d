#include "app/editor/cpc/header.h"

#include "app/editor/cpc/table-edits.h"
#include "app/editor/field.h"
#include "app/editor/look.h"

struct _RbCpcHeader {
    GtkBox parent_instance;

    GtkMenuButton *type;
    GMenu *types;
    RbField *version;
    GtkLabel *refusal;

    RbEditorModel *model;
    GSimpleAction *set_type;
};

G_DEFINE_FINAL_TYPE(RbCpcHeader, rb_cpc_header, GTK_TYPE_BOX)

static void update(RbCpcHeader *self)
{
    RbCpcTable table;

    rb_cpc_table_read(&table, rb_editor_model_get_analysis(self->model)->rom.bytes);

    g_autofree char *version = rb_cpc_version_show(table.version);

    gtk_menu_button_set_label(self->type, rb_cpc_type_describe(table.type));
    rb_look_set_description(self->type, rb_cpc_type_describe(table.type));
    g_simple_action_set_state(self->set_type, g_variant_new_byte(table.type));
    rb_field_show_value(self->version, version);
}

static void on_type_chosen(RbCpcHeader *self, GVariant *type)
{
    rb_edit_cpc_type(self->model, g_variant_get_byte(type));
}

static gboolean commit_version(gpointer self, const char *text, GError **error)
{
    return rb_edit_cpc_version(RB_CPC_HEADER(self)->model, text, error);
}

static void show_refusal(RbCpcHeader *self)
{
    rb_look_show_text(self->refusal, rb_field_get_refusal(self->version));
}

GtkWidget *rb_cpc_header_new(RbEditorModel *model)
{
    RbCpcHeader *self = g_object_new(RB_TYPE_CPC_HEADER, NULL);

    self->model = g_object_ref(model);
    rb_editor_model_observe(model, "reset", G_CALLBACK(rb_field_revert), self->version);
    rb_editor_model_observe(model, "changed", G_CALLBACK(update), self);
    update(self);
    return GTK_WIDGET(self);
}

static void rb_cpc_header_finalize(GObject *object)
{
    g_object_unref(RB_CPC_HEADER(object)->set_type);
    g_object_unref(RB_CPC_HEADER(object)->model);
    G_OBJECT_CLASS(rb_cpc_header_parent_class)->finalize(object);
}

static void rb_cpc_header_class_init(RbCpcHeaderClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = rb_cpc_header_finalize;
    g_type_ensure(RB_TYPE_FIELD);
    gtk_widget_class_set_css_name(widget_class, "romheader");
    gtk_widget_class_set_template_from_resource(
        widget_class, "/io/github/rombench/RomBench/editor/cpc/header.ui");
    gtk_widget_class_bind_template_child(widget_class, RbCpcHeader, type);
    gtk_widget_class_bind_template_child(widget_class, RbCpcHeader, types);
    gtk_widget_class_bind_template_child(widget_class, RbCpcHeader, version);
    gtk_widget_class_bind_template_child(widget_class, RbCpcHeader, refusal);
    gtk_widget_class_bind_template_callback(widget_class, show_refusal);
}

static void offer_types(RbCpcHeader *self)
{
    g_autoptr(GSimpleActionGroup) actions = g_simple_action_group_new();

    self->set_type =
        g_simple_action_new_stateful("type", G_VARIANT_TYPE_BYTE, g_variant_new_byte(0));
    g_signal_connect_swapped(self->set_type, "change-state", G_CALLBACK(on_type_chosen), self);
    g_action_map_add_action(G_ACTION_MAP(actions), G_ACTION(self->set_type));
    gtk_widget_insert_action_group(GTK_WIDGET(self), "rom", G_ACTION_GROUP(actions));
    for (unsigned type = 0; type <= UINT8_MAX; type++) {
        if (!rb_cpc_type_id((uint8_t)type))
            continue;

        g_autoptr(GMenuItem) item = g_menu_item_new(rb_cpc_type_describe((uint8_t)type), NULL);

        g_menu_item_set_action_and_target(item, "rom.type", "y", type);
        g_menu_append_item(self->types, item);
    }
}

static void rb_cpc_header_init(RbCpcHeader *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    rb_field_set_commit(self->version, commit_version, self);
    offer_types(self);
}
