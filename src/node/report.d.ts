// In the package, scripts/web/report_types.py replaces this with the types of the report's schema.
export type Report = Record<string, unknown>;
