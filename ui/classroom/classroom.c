#include "ui/classroom/classroom.h"

#include <glib/gi18n.h>

#include "core/training/classroom/outbox.h"
#include "core/training/results/results.h"
#include "ui/classroom/background.h"

#define PATIENCE_S 3
#define RETRY_S 20

/* Reading or sending. Only one visit of each is under way, so a hung drive costs few threads. */
typedef struct {
    GCancellable *under_way;
    bool is_wanted_again;
    guint patience_timer; /* 0 once the visit is overdue */
} Trip;

typedef struct {
    char *path;
    char *outbox;
    bool prepares;
    ClassFolder *folder;
    Results *results;
    GError *error;
} Visit;

struct _TrainerClassroom {
    GObject parent_instance;
    ClassState state;
    char *outbox;
    Trip reading;
    Trip sending;
    GCancellable *reading_results;
    bool wants_results;
    guint retry_timer;
    bool owes_news; /* of the latest result */
};

G_DEFINE_FINAL_TYPE(TrainerClassroom, trainer_classroom, G_TYPE_OBJECT)

static TrainerClassroom *the_classroom;

static void start_reading(TrainerClassroom *self, bool prepares);
static void start_sending(TrainerClassroom *self);

static Visit *visit_new(const TrainerClassroom *self, bool prepares)
{
    Visit *visit = g_new(Visit, 1);
    *visit = (Visit){g_strdup(self->state.path), g_strdup(self->outbox), prepares};
    return visit;
}

static void visit_free(gpointer data)
{
    Visit *visit = data;
    g_free(visit->path);
    g_free(visit->outbox);
    g_clear_pointer(&visit->folder, class_folder_unref);
    g_clear_pointer(&visit->results, results_free);
    g_clear_error(&visit->error);
    g_free(visit);
}

/* False where one is under way; it is then made again afterwards. */
static bool trip_begin(Trip *trip, GSourceFunc overdue, TrainerClassroom *self)
{
    trip->is_wanted_again = trip->under_way != NULL;
    if (trip->under_way)
        return false;
    trip->under_way = g_cancellable_new();
    trip->patience_timer = g_timeout_add_seconds(PATIENCE_S, overdue, self);
    return true;
}

static void trip_end(Trip *trip)
{
    background_abandon(&trip->under_way);
    g_clear_handle_id(&trip->patience_timer, g_source_remove);
}

static void set_text(char **text, const char *value)
{
    g_free(*text);
    *text = g_strdup(value);
}

static void read_results(gpointer data)
{
    Visit *visit = data;
    visit->results = results_load(visit->path, NULL);
    if (visit->results)
        results_keep_only_the_best(visit->results);
}

/* Where the drive has gone in the meantime, the results that were read before stay. */
static void on_results_read(gpointer owner, gpointer data)
{
    TrainerClassroom *self = owner;
    Visit *visit = data;
    background_abandon(&self->reading_results);
    if (!visit->results)
        return;
    g_clear_pointer(&self->state.best, results_free);
    self->state.best = g_steal_pointer(&visit->results);
    g_signal_emit_by_name(self, "changed");
}

static void start_reading_results(TrainerClassroom *self)
{
    self->wants_results = false;
    if (self->reading_results)
        return;
    self->reading_results = g_cancellable_new();
    background_run(read_results, visit_new(self, false), visit_free, self->reading_results,
                   on_results_read, self);
}

static void read_folder(gpointer data)
{
    Visit *visit = data;
    /* A folder that may only be read still has its lessons. Sending will name the cause. */
    if (visit->prepares)
        class_folder_prepare(visit->path, NULL);
    visit->folder = class_folder_load(visit->path, &visit->error);
}

static void on_read(gpointer owner, gpointer data)
{
    TrainerClassroom *self = owner;
    Visit *visit = data;
    ClassState *state = &self->state;
    trip_end(&self->reading);
    state->reach = visit->folder ? REACH_GOOD : REACH_FAILED;
    set_text(&state->read_trouble, visit->error ? visit->error->message : NULL);
    if (visit->folder && !class_folder_equal(visit->folder, state->folder)) {
        class_folder_unref(state->folder);
        state->folder = g_steal_pointer(&visit->folder);
    }
    if (state->reach == REACH_GOOD && self->wants_results)
        start_reading_results(self);
    if (self->reading.is_wanted_again)
        start_reading(self, false);
    if (visit->prepares)
        start_sending(self);
    g_signal_emit_by_name(self, "changed");
}

static gboolean on_reading_overdue(gpointer data)
{
    TrainerClassroom *self = data;
    self->reading.patience_timer = 0;
    self->state.reach = REACH_SILENT;
    g_signal_emit_by_name(self, "changed");
    return G_SOURCE_REMOVE;
}

static void start_reading(TrainerClassroom *self, bool prepares)
{
    if (self->state.path && trip_begin(&self->reading, on_reading_overdue, self))
        background_run(read_folder, visit_new(self, prepares), visit_free, self->reading.under_way,
                       on_read, self);
}

static void tell_that_it_waits(TrainerClassroom *self)
{
    if (self->owes_news)
        g_signal_emit_by_name(self, "news",
                              _("Your result is saved on this computer. It will be sent when the "
                                "class folder can be reached."));
    self->owes_news = false;
}

static void send_results(gpointer data)
{
    Visit *visit = data;
    outbox_send(visit->outbox, visit->path, &visit->error);
}

static gboolean on_retry(gpointer data)
{
    TrainerClassroom *self = data;
    self->retry_timer = 0;
    start_sending(self);
    return G_SOURCE_REMOVE;
}

static void tell_that_all_is_sent(TrainerClassroom *self)
{
    g_signal_emit_by_name(self, "news",
                          self->owes_news
                              ? _("Your result is saved in the class folder.")
                              : _("The results that were waiting are now in the class folder."));
    self->owes_news = false;
    if (self->state.reach == REACH_FAILED)
        start_reading(self, false);
}

static void on_sent(gpointer owner, gpointer data)
{
    TrainerClassroom *self = owner;
    const Visit *visit = data;
    trip_end(&self->sending);
    self->state.waiting = outbox_count(self->outbox);
    set_text(&self->state.send_trouble, visit->error ? visit->error->message : NULL);
    if (self->state.waiting == 0)
        tell_that_all_is_sent(self);
    else if (visit->error)
        tell_that_it_waits(self);

    if (self->sending.is_wanted_again)
        start_sending(self);
    else if (self->state.waiting > 0)
        self->retry_timer = g_timeout_add_seconds(RETRY_S, on_retry, self);
    g_signal_emit_by_name(self, "changed");
}

static gboolean on_sending_overdue(gpointer data)
{
    TrainerClassroom *self = data;
    self->sending.patience_timer = 0;
    set_text(&self->state.send_trouble, _("The drive does not respond."));
    tell_that_it_waits(self);
    g_signal_emit_by_name(self, "changed");
    return G_SOURCE_REMOVE;
}

static void start_sending(TrainerClassroom *self)
{
    g_clear_handle_id(&self->retry_timer, g_source_remove);
    self->state.waiting = outbox_count(self->outbox);
    if (!self->state.path || self->state.waiting == 0)
        return;
    if (trip_begin(&self->sending, on_sending_overdue, self))
        background_run(send_results, visit_new(self, false), visit_free, self->sending.under_way,
                       on_sent, self);
    else if (self->sending.patience_timer == 0)
        tell_that_it_waits(self);
}

static void on_result_stored(const char *file_name, const char *text, gpointer data)
{
    TrainerClassroom *self = data;
    g_autoptr(GError) error = NULL;
    if (!self->state.path)
        return;
    if (!outbox_add(self->outbox, file_name, text, &error)) {
        g_autofree char *news = g_strdup_printf(
            _("Your result cannot be sent to the class folder. %s"), error->message);
        g_signal_emit_by_name(self, "news", news);
        return;
    }
    self->owes_news = true;
    start_sending(self);
    g_signal_emit_by_name(self, "changed");
}

static void set_path(TrainerClassroom *self, const char *path)
{
    ClassState *state = &self->state;
    char *whole = path ? g_canonicalize_filename(path, NULL) : NULL;
    trip_end(&self->reading);
    trip_end(&self->sending);
    g_clear_handle_id(&self->retry_timer, g_source_remove);
    background_abandon(&self->reading_results);
    g_clear_pointer(&state->best, results_free);
    g_free(state->path);
    g_free(state->read_trouble);
    g_free(state->send_trouble);
    g_clear_pointer(&state->folder, class_folder_unref);
    *state = (ClassState){whole, state->is_fixed, whole ? REACH_ASKING : REACH_NO_CLASS,
                          class_folder_new(), .waiting = outbox_count(self->outbox)};
}

static void trainer_classroom_finalize(GObject *object)
{
    TrainerClassroom *self = TRAINER_CLASSROOM(object);
    /* The last result may have come while another was on its way. */
    if (self->sending.under_way && self->sending.is_wanted_again)
        background_run(send_results, visit_new(self, false), visit_free, NULL, NULL, NULL);
    results_observe(NULL, NULL);
    set_path(self, NULL);
    class_folder_unref(self->state.folder);
    g_free(self->outbox);
    the_classroom = NULL;
    G_OBJECT_CLASS(trainer_classroom_parent_class)->finalize(object);
}

static void trainer_classroom_class_init(TrainerClassroomClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = trainer_classroom_finalize;
    g_signal_new("changed", TRAINER_TYPE_CLASSROOM, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                 G_TYPE_NONE, 0);
    g_signal_new("news", TRAINER_TYPE_CLASSROOM, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                 G_TYPE_NONE, 1, G_TYPE_STRING);
}

static void trainer_classroom_init(TrainerClassroom *self)
{
    self->outbox = outbox_own_folder();
}

TrainerClassroom *classroom_new(const char *path, bool is_fixed)
{
    g_assert(the_classroom == NULL);
    the_classroom = g_object_new(TRAINER_TYPE_CLASSROOM, NULL);
    the_classroom->state.is_fixed = is_fixed;
    set_path(the_classroom, path);
    results_observe(on_result_stored, the_classroom);
    classroom_refresh(the_classroom);
    return the_classroom;
}

TrainerClassroom *classroom_get(void)
{
    return the_classroom;
}

const ClassState *classroom_state(TrainerClassroom *self)
{
    return &self->state;
}

void classroom_choose(TrainerClassroom *self, const char *path)
{
    set_path(self, path);
    start_reading(self, true);
    g_signal_emit_by_name(self, "changed");
}

void classroom_refresh(TrainerClassroom *self)
{
    start_reading(self, false);
    start_sending(self);
}

void classroom_want_results(TrainerClassroom *self)
{
    self->wants_results = true;
}

const Attempt *classroom_best(TrainerClassroom *self, const Results *own, const char *trainee,
                              const char *name)
{
    const Attempt *here = results_best(own, trainee, name);
    const Attempt *there = self->state.best ? results_best(self->state.best, trainee, name) : NULL;
    return there && attempt_is_better(there, here) ? there : here;
}
