# The sections on the other colonies and on the classical methods. They keep their tables, and no routes.

# Each leaves one part of aco-plus out, or puts another in its place.
$colonyParts = [ordered]@{
    'no-focus' = 'focus=0'
    'no-crossover' = 'crossover=0'
    'no-overload' = 'overload=off'
    'no-swap-star' = 'local-search=swap+relocate+tails+strings'
    'no-strings' = 'local-search=swap+relocate+tails+swap-star'
    'greedy-split' = 'split=greedy'
    'one-kept-plan' = 'kept-plan=best'
    'weights-in-score' = 'weights=on'
}

# The paper's own question: whether the tree or the pheromone pays, in any of these uses.
$colonyGuides = [ordered]@{
    'no-tree' = 'tree=off'
    'no-pheromone' = 'alpha=0'
    'neither' = 'tree=off:alpha=0'
    'clusters-by-load' = 'focus-on=branch:branches=load:weight-update=none'
    'alpha-nearness' = 'neighbours=alpha'
    'disagreement' = 'focus-at=disagreement'
}

function Write-Colony([string] $Folder) {
    $paper = Select-Size @('--set', $set) @('--instances', 'uniform-50')
    Compare-Tables $Folder 'paper' 'aco-plus,aco-mst' $paper -Runs 10

    $generated = Join-Path $scratch 'generated'
    Invoke-Dotnet @(
        $antmst, 'generate', '--customers', (Select-Size '250,500,1000' '30,60'), '--route-size', '6,15',
        '--layout', 'uniform,clustered', '--seed', 2001, '--output', $generated)
    $guides = Get-PlusVariants $colonyGuides
    Compare-Tables $Folder 'large' "aco-plus,$guides" @('--instances', $generated, '--by', 'size') -Runs 1

    # Most of the paper's instances are solved whatever is left out, so the ablation has the harder half and nine X.
    $harder = 'CMT2', 'CMT4', 'CMT5', 'tai100a', 'tai100d', 'tai150a', 'tai150b', 'tai150c', 'tai150d' + $tuningX[0..8]
    $sample = Select-Size (@('--instances') + $harder) $paper
    Compare-Tables $Folder 'ablation' "aco-plus,$(Get-PlusVariants $colonyParts),$guides" $sample -Runs 2
}

function Write-UnseenColony([string] $Folder) {
    $files = if ($Quick) { 'uniform-50' } else {
        Get-WholeSet 'X' 100 | Where-Object { $_.BaseName -notin $tuningX -and [int] ($_.Name -split '-n?')[1] -le 231 } |
            Sort-Object Name | ForEach-Object FullName
    }
    Compare-Tables $Folder 'x' 'aco-plus,aco-mst' (@('--instances') + $files) -Runs 3
}

function Write-Classical([string] $Folder) {
    $methods = 'annealing,tabu,genetic,savings-ants,savings-ants:decompose=sectors,tabu:decompose=arborescence'
    $instances = Select-Size ('CMT1', 'CMT2', 'CMT3', 'CMT4', 'CMT5', 'CMT11', 'CMT12') 'uniform-50'
    Compare-Tables $Folder 'christofides' $methods (@('--instances') + $instances) -Runs 5
}

function Get-PlusVariants($Changes) {
    @($Changes.Keys | ForEach-Object { "$_=aco-plus:$($Changes[$_])" }) -join ','
}

# The first variant is the baseline.
function Compare-Tables([string] $Folder, [string] $Name, [string] $Variants, [string[]] $Instances, [int] $Runs) {
    $study = Join-Path $scratch $Name
    $budget = Select-Size @('--runs', $Runs) @('--runs', 1, '--iterations', 5)
    Invoke-Antmst (@('compare', '--algorithms', $Variants, '--baseline', ($Variants -split ',')[0], '--output', $study) +
        $budget + $Instances) | Out-Null
    Copy-Item -LiteralPath (Join-Path $study 'comparison.md') (Join-Path $Folder "$Name.md")
}
