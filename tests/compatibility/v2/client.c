/* A client of version 2 of the interface, which passes every struct that it adds and reads both saved states.
 * By the definition of Kv, 10 m3/h of cold water at a drop of 4 bar needs 5. By the definition of the IIR
 * datum, a refrigerant's saturated liquid has 200 kJ/kg at 0 C. */
#include <isenthalp/isenthalp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define EXPECT(condition) expect(condition, #condition)
#define CALL(function, ...) expect(function(context, __VA_ARGS__) == ISH_OK, #function)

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

static void check_the_datum(const ish_package* package, ish_composition* blend) {
    double x[2] = {0}, h = 0, molar_mass = 0;
    CALL(ish_composition_fractions, blend, package, x, 2, NULL);
    const ish_flash_spec boiling = {.size = sizeof boiling,
                                    .first = ISH_TEMPERATURE,
                                    .second = ISH_VAPOR_FRACTION,
                                    .first_value = 273.15};
    ish_material* liquid = NULL;
    CALL(ish_material_create, package, &liquid);
    CALL(ish_material_flash, liquid, &boiling, x, 2);
    CALL(ish_material_get, liquid, ISH_PHASE_OVERALL, ISH_ENTHALPY, ISH_VALUE, &h, 1, NULL);
    CALL(ish_material_get, liquid, ISH_PHASE_OVERALL, ISH_MOLAR_MASS, ISH_VALUE, &molar_mass, 1, NULL);
    EXPECT(within(1, h / molar_mass, 200e3));
    ish_material_destroy(liquid);
}

static void build_and_load_a_blend(void) {
    ish_composition* blend = NULL;
    CALL(ish_composition_read, "R410A", 0, &blend);
    const ish_composition* fluids[] = {blend};
    const ish_package_spec spec = {
        .size = sizeof spec, .composition_count = 1, .compositions = fluids, .datum = "iir"};
    ish_package *built = NULL, *saved = NULL;
    CALL(ish_package_build, &spec, &built);
    check_the_datum(built, blend);

    char document[4096];
    CALL(ish_package_load, document, read_file("saved-package.xml", document, sizeof document), NULL, &saved);
    check_the_datum(saved, blend);
    ish_package_destroy(built);
    ish_package_destroy(saved);
    ish_composition_destroy(blend);
}

static void size_a_saved_valve(void) {
    char document[4096];
    ish_unit* valve = NULL;
    CALL(ish_unit_load, document, read_file("saved-unit.xml", document, sizeof document), &valve);
    const char* const names[] = {"water"};
    ish_package* water = NULL;
    CALL(ish_package_create, NULL, names, 1, &water);

    ish_measure flow = {.size = sizeof flow};
    CALL(ish_measure_read, "10 m3/h", ISH_QUANTITY_MOLAR_FLOW, &flow);
    EXPECT(flow.quantity == ISH_QUANTITY_VOLUME_FLOW);
    const double T = 288.15, P = 9e5, pure = 1, drop = 4e5, volume_flow = flow.scale * flow.number;
    const ish_flash_spec spec = {.size = sizeof spec, .first = ISH_TEMPERATURE, .second = ISH_PRESSURE};
    ish_status status = ISH_INTERNAL_ERROR;
    const ish_batch inlets = {.size = sizeof inlets,
                              .count = 1,
                              .spec = &spec,
                              .first_values = &T,
                              .second_values = &P,
                              .fractions = &pure,
                              .compound_count = 1,
                              .statuses = &status};
    int32_t input = 0, result = 0;
    double kv = 0;
    CALL(ish_parameter_find, valve, "pressureDrop", &input);
    CALL(ish_parameter_find, valve, "standardKv", &result);
    const ish_unit_batch cases = {.size = sizeof cases,
                                  .input_count = 1,
                                  .result_count = 1,
                                  .states = &inlets,
                                  .flows = &volume_flow,
                                  .flow_quantities = &flow.quantity,
                                  .inputs = &input,
                                  .input_values = &drop,
                                  .results = &result,
                                  .result_values = &kv};
    CALL(ish_unit_batch_run, valve, water, &cases);
    EXPECT(status == ISH_OK && within(0.005, kv, 5));
    ish_package_destroy(water);
    ish_unit_destroy(valve);
}

int main(void) {
    EXPECT(ish_context_create(ISH_ABI_VERSION, &context) == ISH_OK);
    build_and_load_a_blend();
    size_a_saved_valve();
    ish_context_destroy(context);
    return EXIT_SUCCESS;
}
