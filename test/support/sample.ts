/** Every `step`th item, so that the suite stays short. With PANPRESS_TEST_ALL=1, all of them. */
export const sample = (items, step) => items.filter((_, index) => process.env.PANPRESS_TEST_ALL || index % step === 0);
