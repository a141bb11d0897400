kind: container_stack
groups:
  stack:
    title: {en: Stack, ja: コンテナスタック}
    starts_at: [containers]
  loads:
    title: {en: Loads, ja: 荷重}
    starts_at: [accepted_high_side_load]
  lashing:
    title: {en: Lashing calculation, ja: 固縛計算}
    starts_at: [lashing_mass]
  answers:
    title: {en: Declarations, ja: 確認事項}
    starts_at: [csr_requirements_met]
