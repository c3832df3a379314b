// ish_batch_run.
#include <fmt/core.h>

#include <atomic>
#include <system_error>
#include <thread>

#include "plugin/library/handles.hpp"
#include "plugin/library/vocabulary.hpp"

using namespace isenthalp;
using namespace isenthalp::library;

namespace {

/// Threads take this many states at a time: enough to share little, few enough to finish together.
constexpr std::size_t states_per_claim = 64;
constexpr std::int32_t max_batch_threads = 1024;

struct BatchColumn {
    std::string_view name;
    thermo::PropertyRequest request;
    std::size_t element;
    bool outlet;
};

/// A batch whose arguments have been checked.
struct BatchPlan {
    BatchPlan(const thermo::Package& package, const ish_batch& arguments, ContextUnits shown)
        : batch(arguments), flash(sized(batch.spec, "spec")), units(std::move(shown)) {
        fractions_for(package, batch.fractions, batch.compound_count);
        required(batch.first_values, "first_values");
        required(batch.second_values, "second_values");
        required(batch.statuses, "statuses");
        index_in(batch.threads, max_batch_threads + 1, "threads");
        if (batch.fraction_stride != 0 && batch.fraction_stride < package.size()) {
            throw CallError(ISH_BAD_ARGUMENT,
                            "`fraction_stride` must be 0 or at least the number of compounds");
        }
        if (batch.messages != nullptr && batch.message_capacity == 0)
            throw CallError(ISH_BAD_ARGUMENT, "`message_capacity` is 0");
        if (batch.output_count < 0) throw CallError(ISH_BAD_ARGUMENT, "`output_count` must be 0 or more");
        if (batch.output_count == 0) return;
        required(batch.results, "results");
        for (const ish_output& output : std::span(&required(batch.outputs, "outputs"), batch.output_count)) {
            const PropertyEntry& entry =
                property_entries()[index_in(output.property, property_entries().size(), "property")];
            const std::size_t element = thermo::is_per_compound(entry.property)
                                            ? index_in(output.compound, package.size(), "compound")
                                            : 0;
            const bool outlet = index_in(output.outlet, 2, "outlet") == 1;
            if (outlet) required(batch.outlet_pressures, "outlet_pressures");
            columns.push_back(
                {entry.name, {.property = entry.property, .phase = label_of(output.phase)}, element, outlet});
        }
    }

    const ish_batch& batch;
    FlashPlan flash;
    ContextUnits units;
    std::vector<BatchColumn> columns;
};

/// One thread's share of a batch.
class BatchWorker {
public:
    BatchWorker(const thermo::Package& package, const BatchPlan& plan)
        : plan_(plan), batch_(plan.batch), work_(package), values_(package.size()) {}

    void run(std::size_t row) noexcept {
        warnings_.clear();
        kinds_ = 0;
        message_.clear();
        try {
            const thermo::Outcome failure = solve(row);
            if (failure)
                return fail(row, status_of(failure->kind), notice_text(failure->notice, plan_.units));

            finish(row, ISH_OK, message_);
        } catch (const std::bad_alloc&) {
            fail(row, ISH_OUT_OF_MEMORY, "out of memory");
        } catch (const std::exception& error) {
            fail(row, ISH_INTERNAL_ERROR, error.what());
        }
    }

    void fail(std::size_t row, ish_status status, std::string_view reason) noexcept {
        std::fill_n(batch_.results + row * plan_.columns.size(), plan_.columns.size(), thermo::unknown);
        kinds_ = 0;
        finish(row, status, reason);
    }

private:
    thermo::Outcome solve(std::size_t row) {
        if (const auto failure =
                thermo::set_feed(work_, {batch_.fractions + row * batch_.fraction_stride, values_.size()}))
            return failure;
        thermo::FlashRequest request =
            plan_.flash.request(batch_.first_values[row], batch_.second_values[row]);
        if (const auto failure = thermo::flash(work_, request, warnings_)) return failure;
        write_columns(row, false);
        collect_warnings("");

        if (batch_.outlet_pressures == nullptr) return {};

        const double P_out = batch_.outlet_pressures[row];
        if (P_out > work_.state.P * (1 + 1e-12)) {
            return thermo::Failure{thermo::Failure::Kind::bad_input,
                                   {"a throttle cannot raise the pressure: the outlet's {1:.6g} bar is above "
                                    "the inlet's {2:.6g} bar",
                                    "", P_out / 1e5, work_.state.P / 1e5}};
        }
        request.first = {thermo::Variable::pressure, P_out};
        request.second = {thermo::Variable::enthalpy,
                          thermo::measure(work_.fluid, work_.state, thermo::Variable::enthalpy)};
        if (const auto failure = thermo::flash(work_, request, warnings_)) return failure;
        write_columns(row, true);
        collect_warnings("outlet: ");
        return {};
    }

    /// Leaves out what the message says already.
    void collect_warnings(std::string_view prefix) {
        for (const thermo::Warning& warning : warnings_.all()) {
            kinds_ |= warning_kind_of(warning.kind);
            if (batch_.messages != nullptr) note(notice_text(warning.notice, plan_.units), prefix);
        }
        warnings_.clear();
    }

    void write_columns(std::size_t row, bool outlet) {
        for (std::size_t k = 0; k < plan_.columns.size(); ++k) {
            const BatchColumn& column = plan_.columns[k];
            if (column.outlet != outlet) continue;
            const std::span values(values_.data(),
                                   thermo::value_count(column.request.property, {}, values_.size()));
            const auto failure = thermo::compute_property(work_.fluid, work_.z, work_.state, column.request,
                                                          values, warnings_);
            batch_.results[row * plan_.columns.size() + k] =
                failure ? thermo::unknown : values[column.element];
            if (!failure) continue;
            kinds_ |= ISH_WARN_UNAVAILABLE;
            if (batch_.messages != nullptr)
                note(fmt::format("{}{}: {}", column.name, outlet ? "_out" : "",
                                 notice_text(failure->notice, plan_.units)));
        }
    }

    void note(std::string_view text, std::string_view prefix = "") {
        if (message_.find(text) != std::string::npos) return;
        if (!message_.empty()) message_ += "; ";
        message_.append(prefix).append(text);
    }

    void finish(std::size_t row, ish_status status, std::string_view message) const noexcept {
        batch_.statuses[row] = status;
        if (batch_.warnings != nullptr) batch_.warnings[row] = kinds_;
        if (batch_.messages == nullptr) return;
        std::size_t length = std::min(message.size(), batch_.message_capacity - 1);
        const auto continues_character = [](char byte) {
            return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U;
        };
        while (length > 0 && length < message.size() && continues_character(message[length])) --length;
        *std::copy_n(message.begin(), length, batch_.messages + row * batch_.message_capacity) = '\0';
    }

    const BatchPlan& plan_;
    const ish_batch& batch_;
    thermo::Workspace work_;
    std::vector<double> values_;
    thermo::Warnings warnings_;
    std::uint32_t kinds_ = 0;
    std::string message_;
};

/// False if the caller cancelled.
bool run_batch(const thermo::Package& package, const BatchPlan& plan) {
    const ish_batch& batch = plan.batch;
    const std::size_t threads = std::clamp<std::size_t>(batch.threads, 1, batch.count / states_per_claim + 1);
    std::vector<std::unique_ptr<BatchWorker>> workers;
    while (workers.size() < threads) workers.push_back(std::make_unique<BatchWorker>(package, plan));

    std::atomic<std::size_t> claimed = 0;
    std::atomic<std::size_t> done = 0;
    std::atomic<bool> cancelled = false;
    const auto work = [&](BatchWorker& worker, bool reports) {
        while (!cancelled) {
            const std::size_t first = claimed.fetch_add(states_per_claim);
            if (first >= batch.count) break;
            const std::size_t last = std::min(first + states_per_claim, batch.count);
            for (std::size_t row = first; row < last; ++row) worker.run(row);
            const std::size_t so_far = done += last - first;
            if (reports && batch.progress != nullptr && batch.progress(batch.user, so_far, batch.count) != 0)
                cancelled = true;
        }
    };
    {
        std::vector<std::jthread> helpers;
        helpers.reserve(threads);
        for (std::size_t k = 1; k < threads; ++k) {
            try {
                helpers.emplace_back([&, k] { work(*workers[k], false); });
            } catch (const std::system_error&) {
                break;  // the threads that did start take every row
            }
        }
        work(*workers[0], true);
    }
    for (std::size_t row = claimed; row < batch.count; ++row)
        workers[0]->fail(row, ISH_CANCELLED, "cancelled");
    return !cancelled;
}

}  // namespace

ish_status ish_batch_run(ish_context* context, const ish_package* package, const ish_batch* batch) {
    return guarded(context, [&] {
        const thermo::Package& thermo = *required(package, "package").thermo;
        if (!run_batch(thermo, BatchPlan(thermo, sized(batch, "batch"), context->units)))
            throw CallError(ISH_CANCELLED, "the batch was cancelled");
    });
}
