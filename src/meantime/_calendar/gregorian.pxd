ctypedef long long i64
# For what is never negative: dividing it needs no correction toward minus infinity.
ctypedef unsigned int u32

cpdef bint in_range(i64 days) noexcept
cpdef bint is_leap(i64 year) noexcept
cpdef i64 month_length(i64 year, i64 month) noexcept
cpdef i64 year_length(i64 year) noexcept
cpdef i64 to_days(i64 year, i64 month, i64 day) noexcept
cpdef (i64, i64, i64) from_days(i64 days) noexcept
cpdef i64 weekday(i64 days) noexcept
cpdef i64 day_of_year(i64 days) noexcept
cpdef i64 add_months(i64 days, i64 months) noexcept
cpdef i64 week_start(i64 days, i64 first_weekday) noexcept
cpdef i64 first_week(i64 year, i64 first_weekday) noexcept
cpdef i64 weeks_in_year(i64 year) noexcept
cpdef i64 from_iso_week(i64 year, i64 week, i64 day) noexcept
cpdef (i64, i64) to_iso_week(i64 days) noexcept
cpdef i64 nth_weekday(i64 first, i64 length, i64 n, i64 day) noexcept
cpdef bint is_valid(i64 year, i64 month, i64 day) noexcept
cpdef i64 year_from(i64 base_year, i64 digits) noexcept
