/* Throttles ethylene through the C interface: cc client.c -lisenthalp */
#include <isenthalp/isenthalp.h>
#include <stdio.h>
#include <stdlib.h>

static ish_context* context;

static void check(ish_status status) {
    char message[512] = "";
    if (status == ISH_OK) return;
    ish_context_message(context, message, sizeof message, NULL);
    fprintf(stderr, "error %d: %s\n", (int)status, message);
    exit(EXIT_FAILURE);
}

static double get(ish_material* material, int32_t property) {
    double value = 0;
    check(ish_material_get(context, material, ISH_PHASE_OVERALL, property, ISH_VALUE, &value, 1, NULL));
    return value;
}

static void flash(ish_material* material, double pressure, int32_t other, double value) {
    const double pure[] = {1};
    const ish_flash_spec spec = {.size = sizeof spec,
                                 .first = ISH_PRESSURE,
                                 .first_value = pressure,
                                 .second = other,
                                 .second_value = value};
    check(ish_material_flash(context, material, &spec, pure, 1));
}

int main(void) {
    const char* compounds[] = {"ethylene"};
    ish_package* package = NULL;
    ish_material* fluid = NULL;
    check(ish_context_create(ISH_ABI_VERSION, &context));
    check(ish_package_create(context, "pr", compounds, 1, &package));
    check(ish_material_create(context, package, &fluid));

    flash(fluid, 6894757, ISH_TEMPERATURE, 288.706);               /* 1000 psia and 60 F */
    flash(fluid, 1378951, ISH_ENTHALPY, get(fluid, ISH_ENTHALPY)); /* 200 psia */
    printf("%.1f K, %.0f %% vapour\n", get(fluid, ISH_TEMPERATURE), 100 * get(fluid, ISH_VAPOR_FRACTION));

    ish_material_destroy(fluid);
    ish_package_destroy(package);
    ish_context_destroy(context);
    return EXIT_SUCCESS;
}
