// What ish_batch_run and ish_unit_batch_run share: their checks, their threads, and each row's verdict.
#pragma once

#include <functional>

#include "plugin/library/handles.hpp"

namespace isenthalp::library {

/// An ish_batch whose arguments have been checked.
struct BatchPlan {
    /// `has_outlet` says whether an output may describe an outlet.
    BatchPlan(const ish_package& package, const ish_batch& arguments, bool has_outlet, ContextUnits shown);

    const ish_batch& batch;
    std::span<const ish_output> outputs;
    FlashPlan flash;
    ContextUnits units;

    /// Output `k`, from all the values of its property: one of them, or the sum over a group.
    [[nodiscard]] double pick(std::size_t k, std::span<const double> values) const;

private:
    struct Range {
        std::size_t first, count;
    };
    std::vector<Range> ranges_;  ///< by output
};

/// One thread's share of a batch. It turns what `solve` says and throws into a row's status and message.
class RowWorker {
public:
    explicit RowWorker(const BatchPlan& plan) : plan_(plan), batch_(plan.batch) {}
    RowWorker(const RowWorker&) = delete;
    RowWorker& operator=(const RowWorker&) = delete;
    virtual ~RowWorker() = default;

    void run(std::size_t row) noexcept;
    void fail(std::size_t row, ish_status status, std::string_view reason) noexcept;

protected:
    /// Writes the row's results, or returns its failure. It may also throw, as under `guarded`.
    virtual std::optional<thermo::Failure> solve(std::size_t row) = 0;
    /// Makes the row's results NaN.
    virtual void blank(std::size_t row) noexcept;

    /// Adds a warning of an ish_warning_kind to the row. `words` is called only if messages are wanted.
    template <class Words>
    void warn(std::uint32_t kind, Words&& words, std::string_view prefix = "") {
        kinds_ |= kind;
        if (batch_.messages != nullptr) note(words(), prefix);
    }

    const BatchPlan& plan_;
    const ish_batch& batch_;

private:
    void note(std::string_view text, std::string_view prefix);
    void finish(std::size_t row, ish_status status, std::string_view message) const noexcept;

    std::uint32_t kinds_ = 0;
    std::string message_;
};

/// Runs every row, with a worker for each thread. Throws CallError if the caller cancels.
void run_rows(const ish_batch& batch, const std::function<std::unique_ptr<RowWorker>()>& make_worker);

}  // namespace isenthalp::library
