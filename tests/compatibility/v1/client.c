/* A client of version 1 of the interface, which passes every struct and reads both saved states.
 * The figures are Koppany's Illustration 3 (Isenthalpic Throttling, 2014) recomputed for
 * Peng-Robinson: ethylene from 60 F and 1000 psia to 200 psia is at -42.98 F, and 57.36 % vapour.
 * His Tc of 508.28 R counts from -459.7 F, and so is 282.36 K. */
#include <isenthalp/isenthalp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define EXPECT(condition) expect(condition, #condition)
#define CALL(function, ...) expect(function(context, __VA_ARGS__) == ISH_OK, #function)

static const double psi = 6894.757293168361, inlet_temperature = (60 + 459.67) / 1.8;
static const double outlet_temperature = (-42.98 + 459.67) / 1.8, outlet_quality = 0.5736;
static const double pure[] = {1};
static ish_context* context;

static void expect(int holds, const char* what) {
    char message[512] = "";
    if (holds) return;
    ish_context_message(context, message, sizeof message, NULL);
    fprintf(stderr, "failed: %s %s\n", what, message);
    exit(EXIT_FAILURE);
}

static int within(double tolerance, double value, double expected) {
    return value > expected - tolerance && value < expected + tolerance;
}

static size_t read_file(const char* name, char* buffer, size_t capacity) {
    FILE* file = fopen(name, "rb");
    expect(file != NULL, name);
    const size_t length = fread(buffer, 1, capacity, file);
    fclose(file);
    return length;
}

static ish_flash_spec inlet_state(void) {
    const ish_flash_spec spec = {.size = sizeof spec,
                                 .first = ISH_TEMPERATURE,
                                 .second = ISH_PRESSURE,
                                 .first_value = inlet_temperature,
                                 .second_value = 1000 * psi};
    return spec;
}

static void throttle_in_a_saved_valve(const ish_package* package) {
    char document[4096];
    ish_unit* valve = NULL;
    CALL(ish_unit_load, document, read_file("saved-unit.xml", document, sizeof document), &valve);

    ish_material *inlet = NULL, *outlet = NULL;
    const ish_flash_spec spec = inlet_state();
    CALL(ish_material_create, package, &inlet);
    CALL(ish_material_create, package, &outlet);
    CALL(ish_material_flash, inlet, &spec, pure, 1);
    CALL(ish_material_set_flow, inlet, 10);

    /* By position, which the header promises to keep. */
    ish_stream_calls calls = {.size = sizeof calls};
    ish_parameter_spec outlet_pressure = {.size = sizeof outlet_pressure};
    CALL(ish_material_stream_calls, &calls);
    CALL(ish_port_connect, valve, 0, &calls, inlet);
    CALL(ish_port_connect, valve, 1, &calls, outlet);
    CALL(ish_parameter_info, valve, 0, &outlet_pressure);
    EXPECT(outlet_pressure.quantity == ISH_QUANTITY_PRESSURE && outlet_pressure.mode == ISH_PARAMETER_INPUT);
    CALL(ish_unit_calculate, valve);

    double T = 0, quality = 0, flow = 0;
    CALL(ish_material_get, outlet, ISH_PHASE_OVERALL, ISH_TEMPERATURE, ISH_VALUE, &T, 1, NULL);
    CALL(calls.get, outlet, ISH_PHASE_OVERALL, ISH_VAPOR_FRACTION, &quality, 1);
    CALL(calls.get_flow, outlet, &flow);
    EXPECT(within(0.01, T, outlet_temperature) && within(2e-4, quality, outlet_quality) && flow == 10);

    ish_unit_destroy(valve);
    ish_material_destroy(inlet);
    ish_material_destroy(outlet);
}

static void throttle_in_a_batch(const ish_package* package) {
    const ish_flash_spec spec = inlet_state();
    const double T[] = {inlet_temperature, -1}, P[] = {1000 * psi, 1e5}, P_out[] = {200 * psi, 1e5};
    const ish_output outputs[] = {{.property = ISH_TEMPERATURE, .outlet = 1},
                                  {.property = ISH_VAPOR_FRACTION, .outlet = 1}};
    double results[4];
    ish_status statuses[2];
    char messages[2][200];
    const ish_batch batch = {.size = sizeof batch,
                             .count = 2,
                             .spec = &spec,
                             .first_values = T,
                             .second_values = P,
                             .outlet_pressures = P_out,
                             .fractions = pure,
                             .compound_count = 1,
                             .output_count = 2,
                             .outputs = outputs,
                             .results = results,
                             .statuses = statuses,
                             .messages = messages[0],
                             .message_capacity = sizeof messages[0]};
    CALL(ish_batch_run, package, &batch);
    EXPECT(statuses[0] == ISH_OK && statuses[1] == ISH_BAD_ARGUMENT && strlen(messages[1]) > 0);
    EXPECT(within(0.01, results[0], outlet_temperature) && within(2e-4, results[1], outlet_quality));
}

static void find_the_critical_point(const ish_package* package) {
    static ish_point points[ISH_MAX_CURVE_POINTS];
    size_t count = 0, k = 0;
    CALL(ish_curve_trace, package, ISH_CURVE_ENVELOPE, pure, 1, points, ISH_MAX_CURVE_POINTS, &count);
    while (k < count && points[k].kind != ISH_POINT_CRITICAL) ++k;
    EXPECT(k < count && within(0.01, points[k].temperature, 282.36));
    EXPECT(within(0.1, points[k].pressure / psi, 729.8));
}

int main(void) {
    char document[4096];
    ish_package* package = NULL;
    EXPECT(ish_context_create(ISH_ABI_VERSION, &context) == ISH_OK);
    CALL(ish_package_load, document, read_file("saved-package.xml", document, sizeof document), NULL,
         &package);
    throttle_in_a_saved_valve(package);
    throttle_in_a_batch(package);
    find_the_critical_point(package);
    ish_package_destroy(package);
    ish_context_destroy(context);
    return EXIT_SUCCESS;
}
