export const LANGUAGE_NAMES = ['typescript', 'python', 'go', 'rust'] as const;
